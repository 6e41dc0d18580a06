#include "abi/fortran/ifail.h"
#include "abi/routines/polynomial/curve_fits.h"

using namespace knotwork::abi;

void e02adf_(const Integer* m, const Integer* kplus1, const Integer* lda, const double* x,
             const double* y, const double* w, double* /*work1*/, double* /*work2*/, double* a,
             double* s, Integer* ifail) {
  FitWatch fit({{"m", m}, {"kplus1", kplus1}});
  fortran::run(codes::e02adf, fit, ifail, [&]() -> Status {
    return EveryDegreeCall{*m, *kplus1, x, y, w, a, {"lda", *lda}, Layout::by_columns, s}.run();
  });
}
