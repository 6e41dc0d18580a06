#include "abi/fortran/ifail.h"
#include "abi/routines/linear/unconstrained.h"

using namespace knotwork::abi;
using knotwork::Index;

void e02gaf_(const Integer* m, double* a, const Integer* lda, double* b, const Integer* nplus2,
             const double* toler, double* x, double* resid, Integer* irank, Integer* iter,
             Integer* /*iwork*/, Integer* ifail) {
  FitWatch fit({{"m", m}, {"nplus2", nplus2}},
               {{"resid", resid}, {"irank", irank}, {"iter", iter}});
  fortran::run(codes::e02gaf, fit, ifail, [&]() -> Status {
    if (Status fault = check_system_sizes(*m, {"nplus2", *nplus2}, 2)) return fault;
    const Count leading = {"lda", *lda};
    if (Status fault = check_at_least(Cause::leading_dimension, leading, Index{*m} + 2))
      return fault;
    if (Status fault = check_counts(Cause::leading_dimension, {leading, {"nplus2", *nplus2}}, 1))
      return fault;
    return SystemCall{*m, *nplus2 - 2, a, 1, *lda, b, *toler, x, resid, irank, iter}.minimise_sum();
  });
}
