#include "abi/fortran/ifail.h"
#include "abi/routines/polynomial/curve_fits.h"

using namespace knotwork::abi;

void e02acf_(const double* x, const double* y, const Integer* n, double* a, const Integer* m1,
             double* ref) {
  static constexpr Code codes[] = {
      {Cause::point_count, 1},
      {Cause::degree, 2},
      {Cause::degree_too_high, 2},
      {Cause::lines_out_of_order, 3},
      {Cause::coordinate_not_finite, 3},
      {Cause::value_not_finite, 3},
      {Cause::singular, 3},
  };
  fortran::run_without_ifail("e02acf", codes, [&]() -> Status {
    return MinimaxCall{*n, x, y, {"m1", *m1}, 1, a, ref}.run();
  });
}
