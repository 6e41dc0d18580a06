#include "abi/c/curve_struct.h"
#include "abi/routines/curve/fits.h"

using namespace knotwork::abi;

void e02bac(Integer m, const double* x, const double* y, const double* weights, double* ss,
            Nag_Spline* spline, NagError* fail) {
  FitWatch fit({{"m", &m}, {"n", c::member_of(spline, &Nag_Spline::n)}}, {{"ss", ss}});
  c::run(codes::e02bac, fit, fail, [&]() -> Status {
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
