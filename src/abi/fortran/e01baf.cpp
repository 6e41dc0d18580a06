#include "abi/fortran/ifail.h"
#include "abi/routines/curve/fits.h"

using namespace knotwork::abi;

void e01baf_(const Integer* m, const double* x, const double* y, double* lamda, double* c,
             const Integer* lck, double* /*wrk*/, const Integer* lwrk, Integer* ifail) {
  FitWatch fit({{"m", m}});
  fortran::run(codes::e01baf, fit, ifail, [&]() -> Status {
    const CurvePointArguments points = {*m, x, y};
    if (Status fault = points.check_point_count()) return fault;
    if (Status fault = lengths::e01baf::lck(*m).check(*lck)) return fault;
    if (Status fault = lengths::e01baf::lwrk(*m).check(*lwrk)) return fault;
    return interpolate(points, lamda, c);
  });
}
