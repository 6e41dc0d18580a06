#include "abi/fortran/ifail.h"
#include "abi/routines/curve/evaluation.h"

using namespace knotwork::abi;

void e02bdf_(const Integer* ncap7, const double* lamda, const double* c, double* dint,
             Integer* ifail) {
  fortran::run(codes::e02bdf, ifail, [&]() -> Status {
    return integrate_curve({curve_argument_names, *ncap7, lamda, c}, dint);
  });
}
