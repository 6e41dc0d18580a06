#include "abi/fortran/ifail.h"
#include "abi/routines/rational/rational.h"

using namespace knotwork::abi;

void e01rbf_(const Integer* m, const double* a, const double* u, const double* x, double* f,
             Integer* ifail) {
  fortran::run(codes::e01rbf, ifail,
               [&]() -> Status { return evaluate_fraction(*m, a, u, *x, f); });
}
