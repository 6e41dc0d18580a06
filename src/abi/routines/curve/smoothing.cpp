#include "abi/routines/curve/smoothing.h"

#include "abi/routines/curve/fits.h"
#include "abi/routines/shared/smoothing.h"
#include "fit/curve/curve_smoothing.h"

namespace knotwork::abi {
namespace {

constexpr Integer warm_start_format = 1;

/// State that makes no sense leaves the start cold.
void load_warm_start(const CurveSmoothingCall& call, CurveSmoothingRequest& request) {
  if (!call.warm || call.integers[1] != warm_start_format || !(call.reals[0] > call.s)) return;
  if (!std::isfinite(call.reals[0] + call.reals[1])) return;
  if (*call.n < 2 * end_knots || *call.n > call.nest) return;
  request.starting_knots = std::span(call.lamda + end_knots, *call.n - 2 * end_knots);
  request.last_batch = {call.integers[0], call.reals[1]};
}

void store_warm_start(const CurveSmoothingCall& call, double polynomial_residual, LastBatch batch) {
  call.reals[0] = polynomial_residual;
  call.reals[1] = batch.residual_before;
  call.integers[0] = static_cast<Integer>(std::min(batch.size, longest_array));
  call.integers[1] = warm_start_format;
}

}  // namespace

Status CurveSmoothingCall::check_scalars() const {
  if (Status fault = points.check_point_count()) return fault;
  if (Status fault = check_smoothing_factor(s)) return fault;
  if (Status fault = check_count(Cause::knot_count, {"nest", nest}, 2 * end_knots)) return fault;
  return check_room_to_interpolate(s, {"nest", nest}, {"m", points.m});
}

Status CurveSmoothingCall::run() const {
  CurveSmoothingRequest request = {.data = {}, .most_knots = nest, .s = s, .rule = rule};
  if (Status fault = points.survey(Order::strict, request.data)) return fault;
  if (asks_to_interpolate(s)) {
    if (Status fault = interpolate(points, lamda, c)) return fault;
    *n = static_cast<Integer>(points.m + end_knots);
    *fp = 0;
    store_warm_start(*this, 0, {});  // the next start will be cold
    return success;
  }

  load_warm_start(*this, request);
  const CurveSmoothing result = smooth_curve(request);
  if (!all_finite(result.curve.coefficients) ||
      !std::isfinite(result.residual + result.polynomial_residual +
                     result.last_batch.residual_before)) {
    return overflow_fault(points.values(), request.data.w);
  }
  store_warm_start(*this, result.polynomial_residual, result.last_batch);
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
