#include "abi/fortran/ifail.h"
#include "abi/routines/monotone/monotone.h"

using namespace knotwork::abi;

void e01bff_(const Integer* n, const double* x, const double* f, const double* d, const Integer* m,
             const double* px, double* pf, Integer* ifail) {
  static constexpr Code codes[] = {
      {Cause::point_count, 1},
      {Cause::lines_out_of_order, 2},
      {Cause::coordinate_not_finite, 2},
      {Cause::value_not_finite, 2},
      {Cause::overflow, 2},
      {Cause::value_count, 3},
      {Cause::point_not_finite, 3},
      {Cause::extrapolation, 4},
  };
  fortran::run("e01bff", codes, ifail, [&]() -> Status {
    return evaluate_hermite({*n, x, f, d}, *m, px, pf);
  });
}
