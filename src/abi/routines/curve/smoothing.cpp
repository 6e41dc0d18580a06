#include "abi/routines/curve/smoothing.h"

#include "abi/routines/curve/fits.h"
#include "abi/routines/shared/smoothing.h"
#include "fit/safeguards/swing_cures.h"

namespace knotwork::abi {

Status CurveSmoothingCall::check_scalars() const {
  if (Status fault = points.check_point_count()) return fault;
  if (Status fault = check_smoothing_factor(s)) return fault;
  if (Status fault = check_count(Cause::knot_count, {"nest", nest}, 2 * end_knots)) return fault;
  return check_room_to_interpolate(s, {"nest", nest}, {"m", points.m});
}

Status CurveSmoothingCall::run(const Policy& policy) const {
  CurveSmoothingRequest request = {.data = {}, .most_knots = nest, .s = s, .rule = rule};
  if (Status fault = points.survey(Order::strict, request.data)) return fault;
  const CurveWarmStart state = {reals, integers};
  if (asks_to_interpolate(s)) {
    if (Status fault = interpolate(points, lamda, c)) return fault;
    *n = static_cast<Integer>(points.m + end_knots);
    *fp = 0;
    state.store(0, {});  // the next start will be cold
    return success;
  }

  const std::optional<LastBatch> batch = warm ? state.load(s) : std::nullopt;
  if (batch && *n >= 2 * end_knots && *n <= nest) {
    request.starting_knots = std::span(lamda + end_knots, *n - 2 * end_knots);
    request.last_batch = *batch;
  }
  const CurveSmoothing result = smooth_curve(request, policy);
  if (!all_finite(result.curve.coefficients) ||
      !std::isfinite(result.residual + result.polynomial_residual +
                     result.last_batch.residual_before)) {
    return overflow_fault(points.values(), request.data.w);
  }
  state.store(result.polynomial_residual, result.last_batch);
  *n = static_cast<Integer>(result.curve.knots.size());
  std::ranges::copy(result.curve.knots.view().t, lamda);
  std::ranges::copy(result.curve.coefficients, c);
  *fp = result.residual;

  switch (result.outcome) {
    case SmoothingOutcome::knot_limit:
      return Fault(Cause::knot_limit,
                   "{} needs more knots than {} allows. The spline returned has {}.", Real{"s", s},
                   Count{"nest", nest}, Real{"fp", *fp})
          .with_result();
    case SmoothingOutcome::not_monotone:
    case SmoothingOutcome::too_many_trials:
      return convergence_warning(s, *fp);
    default:
      return success;
  }
}

}  // namespace knotwork::abi
