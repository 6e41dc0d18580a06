#include "function/spline/evaluate_points.h"

#include "base/parallel.h"
#include "function/spline/interval_finder.h"

namespace knotwork {
namespace {

constexpr Index few_points = 8;
constexpr Index surface_batch = 512;

bool evaluate_few(const SurfaceView& surface, const Coordinates& points, std::span<double> values) {
  const auto& [x, y] = points;
  std::array<ShortIndex, few_points> x_intervals;
  std::array<ShortIndex, few_points> y_intervals;
  for (Index i = 0; i < std::ssize(values); ++i) {
    x_intervals[i] = static_cast<ShortIndex>(surface.x.locate(x[i]));
    y_intervals[i] = static_cast<ShortIndex>(surface.y.locate(y[i]));
  }
  return kernels::active().evaluate_bicubic(
      for_kernel(surface),
      {x.data(), y.data(), x_intervals.data(), y_intervals.data(), std::ssize(values)},
      values.data());
}

bool evaluate_many(const SurfaceView& surface, const Coordinates& points,
                   std::span<double> values) {
  const Index count = std::ssize(values);
  const IntervalFinder x_finder(surface.x.breaks(), count);
  const IntervalFinder y_finder(surface.y.breaks(), count);
  return parallel_all(count, threads_for(count * cost::evaluate_point), [&](Range part) {
    std::array<ShortIndex, surface_batch> x_intervals;
    std::array<ShortIndex, surface_batch> y_intervals;
    for (Index first = part.first; first < part.end; first += surface_batch) {
      const Index size = std::min(surface_batch, part.end - first);
      const auto x = points[x_axis].subspan(first, size);
      const auto y = points[y_axis].subspan(first, size);
      x_finder.find(x, x_intervals.data());
      y_finder.find(y, y_intervals.data());
      const Index ahead = std::min(surface_batch, part.end - first - size);
      if (!kernels::active().evaluate_bicubic(
              for_kernel(surface),
              {x.data(), y.data(), x_intervals.data(), y_intervals.data(), size, ahead},
              &values[first])) {
        return false;
      }
    }
    return true;
  });
}

}  // namespace

bool evaluate_points(const SurfaceView& surface, const Coordinates& points,
                     std::span<double> values) {
  assert(surface.x.is_sound() && surface.y.is_sound());
  return std::ssize(values) <= few_points ? evaluate_few(surface, points, values)
                                          : evaluate_many(surface, points, values);
}

}  // namespace knotwork
