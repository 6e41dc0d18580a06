#include "abi/fortran/ifail.h"
#include "abi/routines/polynomial/curve_fits.h"

using namespace knotwork::abi;

void e02adf_(const Integer* m, const Integer* kplus1, const Integer* lda, const double* x,
             const double* y, const double* w, double* /*work1*/, double* /*work2*/, double* a,
             double* s, Integer* ifail) {
  static constexpr Code codes[] = {
      {Cause::weight_not_positive, 1},
      {Cause::lines_out_of_order, 2},
      {Cause::coordinate_not_finite, 2},
      {Cause::all_equal, 3},
      {Cause::point_count, 4},
      {Cause::degree, 4},
      {Cause::too_few_abscissae, 4},
      {Cause::value_not_finite, 4},
      {Cause::singular, 4},
      {Cause::leading_dimension, 5},
  };
  fortran::run("e02adf", codes, ifail, [&]() -> Status {
    return EveryDegreeCall{*m, *kplus1, x, y, w, a, {"lda", *lda}, Layout::by_columns, s}.run();
  });
}
