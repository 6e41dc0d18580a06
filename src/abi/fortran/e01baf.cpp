#include "abi/fortran/ifail.h"
#include "abi/routines/curve/fits.h"

using namespace knotwork::abi;

void e01baf_(const Integer* m, const double* x, const double* y, double* lamda, double* c,
             const Integer* lck, double* /*wrk*/, const Integer* lwrk, Integer* ifail) {
  static constexpr Code codes[] = {
      {Cause::point_count, 1},        {Cause::array_length, 1},
      {Cause::lines_out_of_order, 2}, {Cause::coordinate_not_finite, 2},
      {Cause::value_not_finite, 2},   {Cause::singular, 2},
  };
  fortran::run("e01baf", codes, ifail, [&]() -> Status {
    const CurvePointArguments points = {*m, x, y};
    if (Status fault = points.check_point_count()) return fault;
    if (Status fault = check_length({"lck", *lck}, points.m + 4, "m+4")) return fault;
    if (Status fault = check_length({"lwrk", *lwrk}, 6 * points.m + 16, "6*m+16")) return fault;
    return interpolate(points, lamda, c);
  });
}
