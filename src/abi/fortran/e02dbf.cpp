#include "abi/fortran/ifail.h"
#include "abi/routines/bicubic/evaluation.h"

using namespace knotwork::abi;

// No document of this routine's codes is known, so they follow e02def. The values do not depend on
// POINT, which programs do not always refill.
void e02dbf_(const Integer* m, const Integer* px, const Integer* py, const double* x,
             const double* y, double* ff, const double* lamda, const double* mu,
             const Integer* /*point*/, const Integer* npoint, const double* c, const Integer* nc,
             Integer* ifail) {
  fortran::run(codes::e02dbf, ifail, [&]() -> Status {
    const SplineArguments spline = {argument_names, {*px, *py}, {lamda, mu}, c};
    const PointArguments points = {*m, {x, y}};
    if (Status fault = check_sizes(spline, points)) return fault;
    if (Status fault = lengths::e02dbf::npoint(*m, *px, *py).check(*npoint)) return fault;
    if (Status fault = lengths::e02dbf::nc(*px, *py).check(*nc)) return fault;
    return evaluate_at_points(spline, points, ff);
  });
}
