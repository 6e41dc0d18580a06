#include "abi/fortran/ifail.h"
#include "abi/routines/monotone/monotone.h"

using namespace knotwork::abi;

void e01bhf_(const Integer* n, const double* x, const double* f, const double* d, const double* a,
             const double* b, double* pint, Integer* ifail) {
  static constexpr Code codes[] = {
      {Cause::point_count, 1},
      {Cause::lines_out_of_order, 2},
      {Cause::coordinate_not_finite, 2},
      {Cause::value_not_finite, 2},
      {Cause::overflow, 2},
      {Cause::extrapolation, 3},
  };
  fortran::run("e01bhf", codes, ifail, [&]() -> Status {
    return integrate_hermite({*n, x, f, d}, *a, *b, pint);
  });
}
