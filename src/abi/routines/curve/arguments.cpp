#include "abi/routines/curve/arguments.h"

namespace knotwork::abi {

Fault CurveArguments::explain_bad_value() const {
  Status fault = check_knot_order(knot_array(), {0, count});
  if (!fault) fault = check_finite(Cause::spline_not_finite, coefficient_array());
  if (!fault) {
    return {Cause::spline_not_finite,
            "The result overflows: {} is too large, or the knots in {} are too close or too far "
            "apart.",
            Name{names.coefficients}, Name{names.knots}};
  }
  fault->cause = Cause::spline_not_finite;
  return *fault;
}

Status CurvePointArguments::survey(Order order, CurveData& data) const {
  Interval w_range;
  Interval y_range;
  if (Status fault = measure_positive(weights(), w_range)) return fault;
  if (Status fault = check_abscissae(abscissae(), order)) return fault;
  if (Status fault = measure(values(), y_range, Cause::value_not_finite)) return fault;
  data = {abscissae().values, values().values, weights().values, y_range, w_range.upper};
  return success;
}

}  // namespace knotwork::abi
