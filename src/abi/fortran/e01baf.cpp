#include "abi/fortran/ifail.h"
#include "abi/routines/curve/fits.h"

using namespace knotwork::abi;

void e01baf_(const Integer* m, const double* x, const double* y, double* lamda, double* c,
             const Integer* lck, double* /*wrk*/, const Integer* lwrk, Integer* ifail) {
  fortran::run(codes::e01baf, ifail, [&]() -> Status {
    const CurvePointArguments points = {*m, x, y};
    if (Status fault = points.check_point_count()) return fault;
    if (Status fault = check_length({"lck", *lck}, points.m + 4, "m+4")) return fault;
    if (Status fault = check_length({"lwrk", *lwrk}, 6 * points.m + 16, "6*m+16")) return fault;
    return interpolate(points, lamda, c);
  });
}
