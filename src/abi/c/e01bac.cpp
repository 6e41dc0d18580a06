#include "abi/c/curve_struct.h"
#include "abi/routines/curve/fits.h"

using namespace knotwork::abi;

void e01bac(Integer m, const double* x, const double* y, Nag_Spline* spline, NagError* fail) {
  static constexpr Code codes[] = {
      {Cause::point_count, NE_INT_ARG_LT},
      {Cause::lines_out_of_order, NE_NOT_STRICTLY_INCREASING},
      {Cause::coordinate_not_finite, NE_BAD_PARAM},
      {Cause::value_not_finite, NE_BAD_PARAM},
      {Cause::singular, NE_BAD_PARAM},
  };
  c::run("e01bac", codes, fail, [&]() -> Status {
    const CurvePointArguments points = {m, x, y};
    if (Status fault = points.check_point_count()) return fault;
    if (Status fault = c::check_not_null({{"x", x}, {"y", y}, {"spline", spline}})) return fault;
    if (Status fault = check_abscissae(points.abscissae())) return fault;
    c::Block<double> knots = c::allocate<double>(m + end_knots);
    c::Block<double> coefficients = c::allocate<double>(m + end_knots);
    if (Status fault = interpolate(points, knots.get(), coefficients.get())) return fault;
    *spline = {static_cast<Integer>(m + end_knots), knots.release(), coefficients.release(), 0, 0};
    return success;
  });
}
