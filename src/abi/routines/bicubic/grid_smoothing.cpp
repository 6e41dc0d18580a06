#include "abi/routines/bicubic/grid_smoothing.h"

#include "abi/routines/bicubic/interpolation.h"
#include "abi/routines/shared/smoothing.h"
#include "fit/safeguards/swing_cures.h"
#include "linalg/scans.h"

namespace knotwork::abi {

Status GridSmoothingCall::check_scalars() const {
  if (Status fault = grid.check_line_counts(end_knots)) return fault;
  if (Status fault = check_smoothing_factor(smoothing.s)) return fault;
  if (Status fault = smoothing.check_knot_limits()) return fault;
  for (const Axis axis : both_axes) {
    const Count most_knots = {axis == x_axis ? "nxest" : "nyest", smoothing.most_knots[axis]};
    const Count lines = {axis == x_axis ? "mx" : "my", grid.counts[axis]};
    if (Status fault = check_room_to_interpolate(smoothing.s, most_knots, lines)) return fault;
  }
  return success;
}

Status GridSmoothingCall::run(const Policy& policy) const {
  if (Status fault = grid.check_data(f)) return fault;
  const GridWarmStart state = {reals, integers};
  if (asks_to_interpolate(smoothing.s)) {
    if (Status fault = interpolate(grid, f, smoothing.spline)) return fault;
    for (const Axis axis : both_axes) {
      *smoothing.counts[axis] = static_cast<Integer>(grid.counts[axis] + end_knots);
    }
    *smoothing.fp = 0;
    if (!smoothing.warm) state.store(0, {});  // the next start will be cold
    return success;
  }

  const Array values("f", f, grid.size());
  const auto [x, y] = grid.view();
  const GridSmoothing result =
      smooth_grid({.lines = {x, y},
                   .values = values.values,
                   .most_knots = smoothing.most_knots,
                   .s = smoothing.s,
                   .starting_knots = smoothing.starting_knots(
                       reals, {Interval{x.front(), x.back()}, Interval{y.front(), y.back()}}),
                   .history = smoothing.warm ? state.load() : BatchHistory()},
                  policy);
  if (!all_finite(result.surface.coefficients) ||
      !std::isfinite(result.residual + result.polynomial_residual)) {
    return overflow_fault(values);
  }
  state.store(result.polynomial_residual, result.history);
  return smoothing.deliver(result.outcome, result.surface.knots, result.surface.coefficients,
                           result.residual);
}

}  // namespace knotwork::abi
