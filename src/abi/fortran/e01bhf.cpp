#include "abi/fortran/ifail.h"
#include "abi/routines/monotone/monotone.h"

using namespace knotwork::abi;

void e01bhf_(const Integer* n, const double* x, const double* f, const double* d, const double* a,
             const double* b, double* pint, Integer* ifail) {
  fortran::run(codes::e01bhf, ifail, [&]() -> Status {
    return integrate_hermite({*n, x, f, d}, *a, *b, pint);
  });
}
