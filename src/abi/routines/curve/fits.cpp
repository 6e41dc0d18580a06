#include "abi/routines/curve/fits.h"

#include "fit/curve/curve_interpolation.h"
#include "fit/curve/curve_problem.h"

namespace knotwork::abi {
namespace {

Status check_interior_knots(const CurveArguments& spline, const Array& x) {
  const Array knots = spline.knot_array();
  const Range interior = {end_knots, spline.count - end_knots};
  if (Status fault = check_knot_order(knots, interior)) return fault;
  if (interior.size() == 0) return success;
  for (const Index i : {interior.first, interior.end - 1}) {
    // An abscissa that is NaN passes this test, and is reported by the check of the abscissae.
    if (knots.values[i] <= x.values.front() || knots.values[i] >= x.values.back()) {
      return Fault(Cause::knot_outside_data, "{}, but it must lie strictly between {} and {}.",
                   knots.element(i), x.element(0), x.element(std::ssize(x.values) - 1));
    }
  }
  return success;
}

Status check_schoenberg_whitney(KnotsView knots, const char* name, const Array& x) {
  const std::optional<Index> starved = starved_b_spline(knots, x.values);
  if (!starved) return success;
  const Array t(name, knots.t.data(), std::ssize(knots.t));
  return Fault(Cause::b_spline_without_point,
               "The fit is not unique: too few values of {} lie between {} and {}, or near them. "
               "Each B-spline needs one of its own.",
               Name{x.name}, t.element(*starved), t.element(*starved + end_knots));
}

}  // namespace

Status interpolate(const CurvePointArguments& points, double* lamda, double* c) {
  const Array x = points.abscissae();
  const Array y = points.values();
  if (Status fault = check_abscissae(x)) return fault;
  if (interpolate_curve(x.values, y.values, lamda, c)) return success;
  if (Status fault = check_finite(Cause::value_not_finite, y)) return fault;
  return Fault(Cause::singular,
               "The fit overflows: some values of {} are too close together, or {} is too large.",
               Name{x.name}, Name{y.name});
}

Status fit_on_given_knots(const CurvePointArguments& points, const CurveArguments& spline,
                          double* lamda, double* c, double* ss) {
  const Array x = points.abscissae();
  CurveData data = {};
  if (Status fault = check_interior_knots(spline, x)) return fault;
  if (Status fault = points.survey(Order::with_ties, data)) return fault;
  const Count count = {spline.names.count, spline.count};
  if (Status fault = check_distinct(x, spline.count - end_knots, count)) return fault;
  Knots knots(data.domain(), cubic, KnotsView{spline.knot_array().values, cubic}.interior());
  if (Status fault = check_schoenberg_whitney(knots.view(), spline.names.knots, x)) return fault;

  const CurveProblem problem(data, std::move(knots));
  CurveFit fit = problem.least_squares();
  if (!std::isfinite(fit.residual)) {
    return Fault(Cause::singular,
                 "The equations are singular: some values of {} are too close together, or {} "
                 "spans too many orders of magnitude.",
                 Name{x.name}, Name{points.w_name});
  }
  const double residual = data.residual_scale().undo_on_square(fit.residual);
  const Curve curve = problem.curve(std::move(fit));
  if (!all_finite(curve.coefficients) || !std::isfinite(residual)) {
    return overflow_fault(points.values(), data.w);
  }
  std::ranges::copy(curve.knots.view().t, lamda);
  std::ranges::copy(curve.coefficients, c);
  *ss = residual;
  return success;
}

}  // namespace knotwork::abi
