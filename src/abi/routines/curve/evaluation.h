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

/// Evaluates the spline, and with a side its derivatives, unless anything is wrong with the call.
template <class Stored>
KNOTWORK_ALWAYS_INLINE inline bool try_quick_path(Index count, const Stored* knots,
                                                  const Stored* coefficients, Stored x,
                                                  std::optional<Side> derivatives, Stored* s) {
  return count >= 2 * end_knots && count <= longest_array &&
         knotwork::try_quick_path(knots, count, coefficients, x, derivatives, s);
}

/// Says why the quick path refused a call. If the point or the domain is at fault, NAG documents a
/// value of 0, which is stored unless `value` is null.
inline Status explain_refused_point(const CurveArguments& spline, double x, double* value) {
  if (Status fault = spline.check_knot_count()) return fault;
  Status fault = spline.check_domain();
  if (!fault) fault = check_in_domain(x, spline.view().knots.domain());
  if (!fault) return spline.explain_bad_value();
  if (value != nullptr) *value = 0;
  return fault;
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
