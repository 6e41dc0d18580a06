#include "abi/fortran/ifail.h"
#include "abi/routines/curve/evaluation.h"

using namespace knotwork::abi;

void e02bbf_(const Integer* ncap7, const double* lamda, const double* c, const double* x, double* s,
             Integer* ifail) {
  static constexpr Code codes[] = {
      {Cause::outside_domain, 1},
      {Cause::empty_domain, 1},
      {Cause::knot_count, 2},
      {Cause::spline_not_finite, 2},
  };
  fortran::run("e02bbf", codes, ifail, [&]() -> Status {
    return evaluate_curve({curve_argument_names, *ncap7, lamda, c}, *x, s);
  });
}
