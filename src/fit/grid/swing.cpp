#include "fit/grid/swing.h"

#include <limits>

#include "fit/grid/interpolation.h"
#include "spline/evaluate_grid.h"
#include "spline/extent.h"

namespace knotwork {
namespace {

/// Abscissae that cut each gap between the lines into equal parts. The outermost gaps, where a
/// swing peaks, get enough to find it within about 1%.
std::vector<double> probes_between(std::span<const double> lines) {
  constexpr Index outer_gaps = 2;
  std::vector<double> probes;
  const Index gaps = std::ssize(lines) - 1;
  for (Index i = 0; i < gaps; ++i) {
    const int parts = i < outer_gaps || i >= gaps - outer_gaps ? 12 : 3;
    const double step = (lines[i + 1] - lines[i]) / parts;
    for (int k = 0; k < parts; ++k) probes.push_back(lines[i] + k * step);
  }
  probes.push_back(lines.back());
  return probes;
}

}  // namespace

SwingTest::SwingTest(const Coordinates& lines, std::span<const double> values, Interval range,
                     double factor)
    : lines_(lines),
      values_(values),
      range_{factor * range.lower, factor * range.upper},
      factor_(factor) {}

bool SwingTest::swings(const SurfaceView& surface, Axis axis, End end, Index run) {
  const double allowed = range_.length() / 4;
  // A spline lies between its least and greatest coefficients.
  if (run == 0 || overshoot(surface.coefficients) <= allowed) return false;

  Coordinates strip = lines_;
  strip[axis] = end == lower_end ? lines_[axis].first(run + 2) : lines_[axis].last(run + 2);
  const std::vector<double> x = probes_between(strip[x_axis]);
  const std::vector<double> y = probes_between(strip[y_axis]);
  const double swing = overshoot(surface, {x, y});
  if (swing <= allowed) return false;
  const Surface& yardstick = interpolant();
  return yardstick.coefficients.empty() || swing > overshoot(yardstick.view(), {x, y});
}

double SwingTest::overshoot(std::span<const double> values) const {
  const std::optional<Interval> extent = finite_extent(values);
  if (!extent) return std::numeric_limits<double>::infinity();
  return std::max(range_.lower - extent->lower, extent->upper - range_.upper);
}

double SwingTest::overshoot(const SurfaceView& surface, const Coordinates& probes) const {
  const SampledBasis along_y(surface.y, probes[y_axis]);
  GridLines grid(surface, along_y);
  Buffer<double> line(along_y.size());
  double worst = 0;
  for (const double x : probes[x_axis]) {
    grid.evaluate(x, line.data());
    worst = std::max(worst, overshoot(line.span()));
  }
  return worst;
}

// It has no coefficients if the lines are too close together for it to exist.
const Surface& SwingTest::interpolant() {
  if (interpolant_) return *interpolant_;
  Surface& surface = interpolant_.emplace(
      Surface{{interpolation_knots(lines_[x_axis]), interpolation_knots(lines_[y_axis])},
              {values_.begin(), values_.end()}});
  for (double& value : surface.coefficients) value *= factor_;
  const auto interpolator = GridInterpolator::factorise(lines_);
  if (!interpolator || !interpolator->solve(surface.coefficients, surface.coefficients)) {
    surface.coefficients.clear();
  }
  return surface;
}

}  // namespace knotwork
