#include "abi/c/curve_struct.h"
#include "abi/routines/curve/fits.h"

using namespace knotwork::abi;

void e01bac(Integer m, const double* x, const double* y, Nag_Spline* spline, NagError* fail) {
  FitWatch fit({{"m", &m}});
  c::run(codes::e01bac, fit, fail, [&]() -> Status {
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
