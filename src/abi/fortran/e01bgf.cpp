#include "abi/fortran/ifail.h"
#include "abi/routines/monotone/monotone.h"

using namespace knotwork::abi;

void e01bgf_(const Integer* n, const double* x, const double* f, const double* d, const Integer* m,
             const double* px, double* pf, double* pd, Integer* ifail) {
  fortran::run(codes::e01bgf, ifail, [&]() -> Status {
    return evaluate_hermite({*n, x, f, d}, *m, px, pf, pd);
  });
}
