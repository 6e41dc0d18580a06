#include "abi/fortran/ifail.h"
#include "abi/routines/monotone/yield_curve.h"

using namespace knotwork::abi;

void e01cef_(const Integer* n, const double* lam, const int* negfor, const int* yfor,
             const double* x, const double* y, double* comm, Integer* ifail) {
  FitWatch fit({{"n", n}, {"lam", lam}});
  fortran::run(codes::e01cef, fit, ifail, [&]() -> Status {
    return set_up_yield_curve(*n, *lam, *negfor != 0, *yfor != 0, x, y, comm);
  });
}
