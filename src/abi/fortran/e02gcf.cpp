#include "abi/fortran/ifail.h"
#include "abi/routines/linear/unconstrained.h"

using namespace knotwork::abi;
using knotwork::Index;

void e02gcf_(const Integer* m, const Integer* n, const Integer* sda, const Integer* lda, double* a,
             double* b, const double* tol, double* relerr, double* x, double* resmax,
             Integer* irank, Integer* iter, Integer* ifail) {
  FitWatch fit({{"m", m}, {"n", n}}, {{"resmax", resmax}, {"irank", irank}, {"iter", iter}});
  fortran::run(codes::e02gcf, fit, ifail, [&]() -> Status {
    if (Status fault = check_system_sizes(*m, {"n", *n}, 0)) return fault;
    const Count leading = {"lda", *lda};
    if (Status fault = check_at_least(Cause::leading_dimension, leading, Index{*n} + 3))
      return fault;
    if (Status fault = check_at_least(Cause::leading_dimension, {"sda", *sda}, Index{*m} + 1))
      return fault;
    if (Status fault = check_counts(Cause::leading_dimension, {leading, {"sda", *sda}}, 1))
      return fault;
    return SystemCall{*m, *n, a, *lda, 1, b, *tol, x, resmax, irank, iter}.minimise_largest(relerr);
  });
}
