#include "abi/fortran/ifail.h"
#include "abi/routines/polynomial/curve_fits.h"

using namespace knotwork::abi;

void e01aaf_(double* a, double* b, double* c, const Integer* /*n1*/, const Integer* /*n2*/,
             const Integer* n, const double* x) {
  static constexpr Code codes[] = {
      {Cause::point_count, 1},
      {Cause::value_not_finite, 2},
  };
  fortran::run_without_ifail("e01aaf", codes,
                             [&]() -> Status { return interpolate_by_aitken(*n, a, b, c, *x); });
}
