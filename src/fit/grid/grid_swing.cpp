#include "fit/grid/grid_swing.h"

#include "fit/grid/interpolation.h"
#include "spline/evaluate_grid.h"

namespace knotwork {

SwingTest::SwingTest(const Coordinates& lines, std::span<const double> values, Interval range,
                     double factor)
    : lines_(lines), values_(values), limit_(range, factor), factor_(factor) {}

bool SwingTest::swings(const SurfaceView& surface, Axis axis, End end, Index run) {
  if (run == 0) return false;
  Coordinates strip = lines_;
  strip[axis] = lines_of_run(lines_[axis], end, run);
  return limit_.is_broken(
      surface.coefficients, [&] { return overshoot(surface, strip); },
      [&] {
        return interpolant().coefficients.empty() ? 0 : overshoot(interpolant().view(), strip);
      });
}

double SwingTest::overshoot(const SurfaceView& surface, const Coordinates& strip) const {
  const std::vector<double> y = probes_between(strip[y_axis]);
  const SampledBasis along_y(surface.y, y);
  GridLines grid(surface, along_y);
  Buffer<double> line(along_y.size());
  double worst = 0;
  for (const double x : probes_between(strip[x_axis])) {
    grid.evaluate(x, line.data());
    worst = std::max(worst, limit_.overshoot(line.span()));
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
