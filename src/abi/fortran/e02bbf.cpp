#include "abi/fortran/ifail.h"
#include "abi/routines/curve/evaluation.h"

using namespace knotwork::abi;

void e02bbf_(const Integer* ncap7, const double* lamda, const double* c, const double* x, double* s,
             Integer* ifail) {
  if (try_quick_path(*ncap7, lamda, c, *x, {}, s)) return fortran::succeed(ifail);
  fortran::run(codes::e02bbf, ifail, [&]() -> Status {
    return explain_refused_point({curve_argument_names, *ncap7, lamda, c}, *x, s);
  });
}
