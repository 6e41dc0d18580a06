#include "abi/fortran/ifail.h"
#include "abi/routines/curve/evaluation.h"

using namespace knotwork;
using namespace knotwork::abi;

void e02bcf_(const Integer* ncap7, const double* lamda, const double* c, const double* x,
             const Integer* left, double* s, Integer* ifail) {
  const Side side = *left == 1 ? Side::left : Side::right;
  if (try_quick_path(*ncap7, lamda, c, *x, side, s)) return fortran::succeed(ifail);
  fortran::run(codes::e02bcf, ifail, [&]() -> Status {
    return explain_refused_point({curve_argument_names, *ncap7, lamda, c}, *x, nullptr);
  });
}
