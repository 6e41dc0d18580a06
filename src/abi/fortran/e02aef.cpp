#include "abi/fortran/ifail.h"
#include "abi/routines/polynomial/series.h"

using namespace knotwork::abi;

void e02aef_(const Integer* nplus1, const double* a, const double* xcap, double* p,
             Integer* ifail) {
  if (try_quick_path(*nplus1, a, *xcap, p)) return fortran::succeed(ifail);
  fortran::run(codes::e02aef, ifail,
               [&]() -> Status { return evaluate_normalised(*nplus1, a, *xcap, p); });
}
