#include "abi/routines/curve/evaluation.h"

namespace knotwork::abi {

Status integrate_curve(const CurveArguments& spline, double* integral) {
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
