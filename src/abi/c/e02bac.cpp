#include "abi/c/curve_struct.h"
#include "abi/routines/curve/fits.h"

using namespace knotwork::abi;

void e02bac(Integer m, const double* x, const double* y, const double* weights, double* ss,
            Nag_Spline* spline, NagError* fail) {
  static constexpr Code codes[] = {
      {Cause::knots_out_of_order, NE_NOT_INCREASING},
      {Cause::knot_outside_data, NE_KNOTS_OUTSIDE_DATA_INTVL},
      {Cause::weight_not_positive, NE_WEIGHTS_NOT_POSITIVE},
      {Cause::lines_out_of_order, NE_NOT_INCREASING},
      {Cause::coordinate_not_finite, NE_BAD_PARAM},
      {Cause::value_not_finite, NE_BAD_PARAM},
      {Cause::overflow, NE_BAD_PARAM},
      {Cause::knot_count, NE_INT_ARG_LT},
      {Cause::point_count, NE_INT_ARG_LT},
      {Cause::too_few_abscissae, NE_KNOTS_DISTINCT_ABSCI_COND},
      {Cause::all_equal, NE_KNOTS_DISTINCT_ABSCI_COND},
      {Cause::b_spline_without_point, NE_SW_COND_FAIL},
      {Cause::singular, NE_SW_COND_FAIL},
  };
  c::run("e02bac", codes, fail, [&]() -> Status {
    if (Status fault = c::check_not_null(
            {{"x", x}, {"y", y}, {"weights", weights}, {"ss", ss}, {"spline", spline}}))
      return fault;
    const CurvePointArguments points = {m, x, y, weights, "weights"};
    const CurveArguments given = {c::curve_struct_names, spline->n, spline->lamda};
    if (Status fault = given.check_knot_count()) return fault;
    if (Status fault = points.check_point_count()) return fault;
    if (Status fault = c::check_not_null({{given.names.knots, given.knots}})) return fault;
    c::Block<double> block = c::allocate<double>(std::min(given.count, points.m + end_knots));
    if (Status fault = fit_on_given_knots(points, given, spline->lamda, block.get(), ss))
      return fault;
    spline->c = block.release();
    return success;
  });
}
