// Groups of arguments that several routines for spline curves take.
#pragma once

#include "abi/routines/shared/arguments.h"
#include "fit/curve/curve_data.h"
#include "function/spline/curve.h"

namespace knotwork::abi {

/// What an interface calls the parts of a spline.
struct CurveNames {
  const char* count;
  const char* knots;
  const char* coefficients;
};

constexpr CurveNames curve_argument_names = {"ncap7", "lamda", "c"};

/// A cubic spline as its caller holds it. The accessors need check_knot_count() to have passed.
struct CurveArguments {
  const CurveNames& names;
  Index count;
  const double* knots;
  const double* coefficients = nullptr;

  [[nodiscard]] Status check_knot_count() const {
    return check_count(Cause::knot_count, {names.count, count}, 2 * end_knots);
  }

  [[nodiscard]] Array knot_array() const { return {names.knots, knots, count}; }
  [[nodiscard]] Array coefficient_array() const {
    return {names.coefficients, coefficients, count - end_knots};
  }
  [[nodiscard]] CurveView view() const {
    return {{knot_array().values, cubic}, coefficient_array().values};
  }

  /// Checks that the domain is not empty, which reads only its two end knots.
  [[nodiscard]] Status check_domain() const {
    if (knots[cubic] < knots[count - end_knots]) return success;
    return Fault(Cause::empty_domain, "{} and {}, but the domain between them must not be empty.",
                 knot_array().element(cubic), knot_array().element(count - end_knots));
  }

  /// Finds the coefficient to blame for a result that is not finite, or else reports an overflow.
  [[nodiscard]] Fault explain_bad_value() const;
};

/// The points of a curve: `m`, `x`, `y` and, for a fit, the weights.
struct CurvePointArguments {
  Index m;
  const double* x;
  const double* y;
  const double* w = nullptr;
  const char* w_name = "w";

  [[nodiscard]] Status check_point_count() const {
    return check_count(Cause::point_count, {"m", m}, end_knots);
  }
  [[nodiscard]] Array abscissae() const { return {"x", x, m}; }
  [[nodiscard]] Array values() const { return {"y", y, m}; }
  [[nodiscard]] Array weights() const { return {w_name, w, m}; }

  /// Checks the weights, the abscissae and the values, in that order.
  [[nodiscard]] Status survey(Order order, CurveData& data) const;
};

}  // namespace knotwork::abi
