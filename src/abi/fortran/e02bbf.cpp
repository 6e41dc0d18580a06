#include "abi/fortran/ifail.h"
#include "abi/routines/curve/evaluation.h"

using namespace knotwork::abi;

void e02bbf_(const Integer* ncap7, const double* lamda, const double* c, const double* x, double* s,
             Integer* ifail) {
  if (try_short_way(*ncap7, lamda, c, *x, false, s)) return fortran::succeed(ifail);
  fortran::run(codes::e02bbf, ifail, [&]() -> Status {
    return evaluate_curve({curve_argument_names, *ncap7, lamda, c}, *x, s);
  });
}
