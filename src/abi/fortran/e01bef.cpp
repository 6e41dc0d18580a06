#include "abi/fortran/ifail.h"
#include "abi/routines/monotone/monotone.h"

using namespace knotwork::abi;

void e01bef_(const Integer* n, const double* x, const double* f, double* d, Integer* ifail) {
  FitWatch fit({{"n", n}});
  fortran::run(codes::e01bef, fit, ifail, [&]() -> Status { return find_slopes({*n, x, f}, d); });
}
