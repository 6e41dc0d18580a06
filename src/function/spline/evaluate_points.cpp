#include "function/spline/evaluate_points.h"

#include "base/parallel.h"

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
  const PointEvaluator evaluator(surface, points);
  return parallel_all(count, threads_for(count * cost::evaluate_point),
                      [&](Range part) { return evaluator.evaluate(part, &values[part.first]); });
}

}  // namespace

PointEvaluator::PointEvaluator(const SurfaceView& surface, const Coordinates& points)
    : surface_(surface),
      points_(points),
      intervals_{IntervalFinder(surface.x.breaks(), std::ssize(points[x_axis])),
                 IntervalFinder(surface.y.breaks(), std::ssize(points[y_axis]))} {}

bool PointEvaluator::evaluate(Range part, double* values) const {
  std::array<ShortIndex, surface_batch> x_intervals;
  std::array<ShortIndex, surface_batch> y_intervals;
  for (Index first = part.first; first < part.end; first += surface_batch) {
    const Index size = std::min(surface_batch, part.end - first);
    const auto x = points_[x_axis].subspan(first, size);
    const auto y = points_[y_axis].subspan(first, size);
    intervals_[x_axis].find(x, x_intervals.data());
    intervals_[y_axis].find(y, y_intervals.data());
    const Index ahead = std::min(surface_batch, std::ssize(points_[x_axis]) - first - size);
    if (!kernels::active().evaluate_bicubic(
            for_kernel(surface_),
            {x.data(), y.data(), x_intervals.data(), y_intervals.data(), size, ahead},
            values + (first - part.first))) {
      return false;
    }
  }
  return true;
}

bool evaluate_points(const SurfaceView& surface, const Coordinates& points,
                     std::span<double> values) {
  assert(surface.x.is_sound() && surface.y.is_sound());
  return std::ssize(values) <= few_points ? evaluate_few(surface, points, values)
                                          : evaluate_many(surface, points, values);
}

}  // namespace knotwork
