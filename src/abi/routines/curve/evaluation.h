// A spline curve at one point, and its integral. Programs call the first two in their innermost
// loops, so they look at no more knots than a bisection does.
#pragma once

#include "abi/routines/curve/arguments.h"

namespace knotwork::abi {

inline Status check_in_domain(double x, Interval domain) {
  if (domain.contains(x)) return success;
  return Fault(Cause::outside_domain, "{}, but it must lie in the domain, from {} to {}.",
               Real{"x", x}, domain.lower, domain.upper);
}

inline Status check_point(const CurveArguments& spline, double x) {
  if (Status fault = spline.check_domain()) return fault;
  return check_in_domain(x, spline.view().knots.domain());
}

/// The short way for a call with nothing wrong, guarded as far as need be.
KNOTWORK_ALWAYS_INLINE inline bool try_short_way(Index count, const double* knots,
                                                 const double* coefficients, double x,
                                                 bool with_derivatives, double* s) {
  return count >= 2 * end_knots && count <= longest_array &&
         CurveArguments{curve_argument_names, count, knots, coefficients}.view().try_point(
             x, with_derivatives, s);
}

inline Status evaluate_curve(const CurveArguments& spline, double x, double* s) {
  if (Status fault = spline.check_knot_count()) return fault;
  if (Status fault = check_point(spline, x)) {
    *s = 0;
    return fault;
  }
  const double value = spline.view().value(x);
  if (!std::isfinite(value)) return spline.explain_bad_value();
  *s = value;
  return success;
}

inline Status differentiate_curve(const CurveArguments& spline, double x, Side side, double* s) {
  if (Status fault = spline.check_knot_count()) return fault;
  if (Status fault = check_point(spline, x)) return fault;
  const std::array<double, 4> values = spline.view().derivatives(x, side);
  for (const double value : values) {
    if (!std::isfinite(value)) return spline.explain_bad_value();
  }
  std::ranges::copy(values, s);
  return success;
}

inline Status integrate_curve(const CurveArguments& spline, double* integral) {
  if (Status fault = spline.check_knot_count()) return fault;
  const Array knots = spline.knot_array();
  if (Status fault = check_knot_order(knots, {0, spline.count})) return fault;
  if (Status fault = spline.check_domain()) return fault;
  for (const Index first : {Index{0}, spline.count - end_knots}) {
    if (knots.values[first] == knots.values[first + cubic]) continue;
    return Fault(Cause::end_knots_differ, "{} and {}, but the four knots at an end must be equal.",
                 knots.element(first), knots.element(first + cubic));
  }
  const double value = spline.view().integral();
  if (!std::isfinite(value)) return spline.explain_bad_value();
  *integral = value;
  return success;
}

}  // namespace knotwork::abi
