#include "abi/fortran/ifail.h"
#include "abi/routines/curve/fits.h"

using namespace knotwork::abi;

void e02baf_(const Integer* m, const Integer* ncap7, const double* x, const double* y,
             const double* w, double* lamda, double* /*work1*/, double* /*work2*/, double* c,
             double* ss, Integer* ifail) {
  FitWatch fit({{"m", m}, {"ncap7", ncap7}}, {{"ss", ss}});
  fortran::run(codes::e02baf, fit, ifail, [&]() -> Status {
    const CurvePointArguments points = {*m, x, y, w};
    const CurveArguments spline = {curve_argument_names, *ncap7, lamda};
    if (Status fault = spline.check_knot_count()) return fault;
    if (Status fault = points.check_point_count()) return fault;
    return fit_on_given_knots(points, spline, lamda, c, ss);
  });
}
