#include "abi/fortran/ifail.h"
#include "abi/routines/polynomial/series.h"

using namespace knotwork::abi;

void e02aef_(const Integer* nplus1, const double* a, const double* xcap, double* p,
             Integer* ifail) {
  static constexpr Code codes[] = {
      {Cause::outside_domain, 1},
      {Cause::degree, 2},
      {Cause::value_not_finite, 2},
  };
  fortran::run("e02aef", codes, ifail,
               [&]() -> Status { return evaluate_normalised(*nplus1, a, *xcap, p); });
}
