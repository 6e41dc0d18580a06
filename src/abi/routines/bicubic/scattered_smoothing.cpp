#include "abi/routines/bicubic/scattered_smoothing.h"

#include "fit/safeguards/rank_rescue.h"

namespace knotwork::abi {
namespace {

constexpr Index fewest_points = end_knots * end_knots;

}  // namespace

Status ScatteredSmoothingCall::check_scalars() const {
  if (Status fault = points.check_point_count(fewest_points)) return fault;
  if (!(smoothing.s > 0)) {
    return Fault(Cause::smoothing_factor, "{}, but it must be positive.", Real{"s", smoothing.s});
  }
  return smoothing.check_knot_limits();
}

Status ScatteredSmoothingCall::run(DeficiencyAllowance& allowance, const Policy& policy) const {
  const Array values("f", f, points.count);
  const Array weights(w_name, w, points.count);
  std::optional<Samples> samples;
  if (Status fault = survey(points.view(), values, weights, samples)) return fault;
  if (samples->used_count() < fewest_points) {
    return Fault(Cause::too_little_weight, "{} has {} nonzero elements, but it needs at least {}.",
                 Name{w_name}, samples->used_count(), fewest_points);
  }
  PerAxis<Interval> box;
  if (Status fault = points.measure_spread_box(box)) return fault;

  const auto permits = [&](Index size, Index band) { return allowance.permits(size, band); };
  const ScatteredSmoothing result =
      smooth_scattered(*samples,
                       {.domain = box,
                        .degrees = {cubic, cubic},
                        .most_knots = smoothing.most_knots,
                        .s = smoothing.s,
                        .rank_epsilon = machine_precision,  // NAG does not state its threshold
                        .starting_knots = smoothing.starting_knots(polynomial_residual, box),
                        .knot_precision = policy.precision,
                        .permits_deficiency = permits},
                       policy);
  if (!result.fit.is_finite() || !std::isfinite(result.polynomial_residual)) {
    return overflow_fault(values, weights.values);
  }
  *polynomial_residual = result.polynomial_residual;
  if (result.outcome == SmoothingOutcome::vetoed) {
    smoothing.store_knots(result.knots);
    return Fault(Cause::workspace_for_deficiency, "A rank-deficient step needs more workspace.");
  }

  *rank = static_cast<Integer>(result.fit.rank);
  return smoothing.deliver(result.outcome, result.knots, result.fit.coefficients,
                           result.fit.residual);
}

}  // namespace knotwork::abi
