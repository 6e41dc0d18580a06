#include "abi/fortran/ifail.h"
#include "abi/routines/curve/evaluation.h"

using namespace knotwork;
using namespace knotwork::abi;

void e02bcf_(const Integer* ncap7, const double* lamda, const double* c, const double* x,
             const Integer* left, double* s, Integer* ifail) {
  if (try_short_way(*ncap7, lamda, c, *x, true, s)) return fortran::succeed(ifail);
  fortran::run(codes::e02bcf, ifail, [&]() -> Status {
    const Side side = *left == 1 ? Side::left : Side::right;
    return differentiate_curve({curve_argument_names, *ncap7, lamda, c}, *x, side, s);
  });
}
