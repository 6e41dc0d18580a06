#include "abi/fortran/ifail.h"
#include "abi/routines/monotone/monotone.h"

using namespace knotwork::abi;

void e01bef_(const Integer* n, const double* x, const double* f, double* d, Integer* ifail) {
  static constexpr Code codes[] = {
      {Cause::point_count, 1},
      {Cause::lines_out_of_order, 2},
      {Cause::coordinate_not_finite, 2},
      {Cause::value_not_finite, 2},
      {Cause::overflow, 2},
  };
  fortran::run("e01bef", codes, ifail, [&]() -> Status { return find_slopes({*n, x, f}, d); });
}
