#include "abi/routines/bicubic/grid_smoothing.h"

#include "abi/routines/bicubic/interpolation.h"
#include "abi/routines/shared/smoothing.h"
#include "fit/grid/grid_smoothing.h"
#include "linalg/scans.h"

namespace knotwork::abi {
namespace {

BatchHistory load_history(const double* reals, const Integer* integers) {
  BatchHistory history = {.added = {integers[1], integers[2]},
                          .gain = {reals[2], reals[3]},
                          .last_axis = std::nullopt,
                          .previous_residual = reals[1]};
  if (integers[0] == -1) history.last_axis = x_axis;
  if (integers[0] == 1) history.last_axis = y_axis;
  return history;
}

void store_state(double polynomial_residual, const BatchHistory& history, double* reals,
                 Integer* integers) {
  reals[0] = polynomial_residual;
  reals[1] = history.previous_residual;
  integers[0] = 0;
  if (history.last_axis) integers[0] = history.last_axis == x_axis ? -1 : 1;
  for (const Axis axis : both_axes) {
    reals[2 + axis] = history.gain[axis];
    integers[1 + axis] = static_cast<Integer>(history.added[axis]);
  }
}

}  // namespace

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

Status GridSmoothingCall::run() const {
  if (Status fault = grid.check_data(f)) return fault;
  if (asks_to_interpolate(smoothing.s)) {
    if (Status fault = interpolate(grid, f, smoothing.spline)) return fault;
    for (const Axis axis : both_axes) {
      *smoothing.counts[axis] = static_cast<Integer>(grid.counts[axis] + end_knots);
    }
    *smoothing.fp = 0;
    if (!smoothing.warm) store_state(0, {}, reals, integers);  // the next start will be cold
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
                   .history = smoothing.warm ? load_history(reals, integers) : BatchHistory()});
  if (!all_finite(result.surface.coefficients) ||
      !std::isfinite(result.residual + result.polynomial_residual)) {
    return overflow_fault(values);
  }
  store_state(result.polynomial_residual, result.history, reals, integers);
  return smoothing.deliver(result.outcome, result.surface.knots, result.surface.coefficients,
                           result.residual);
}

}  // namespace knotwork::abi
