#include "abi/fortran/ifail.h"
#include "abi/routines/rational/rational.h"

using namespace knotwork::abi;

void e02rbf_(const double* a, const Integer* ia, const double* b, const Integer* ib,
             const double* x, double* ans, Integer* ifail) {
  fortran::run(codes::e02rbf, ifail,
               [&]() -> Status { return evaluate_quotient(a, *ia, b, *ib, *x, ans); });
}
