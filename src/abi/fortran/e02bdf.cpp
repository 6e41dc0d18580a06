#include "abi/fortran/ifail.h"
#include "abi/routines/curve/evaluation.h"

using namespace knotwork::abi;

void e02bdf_(const Integer* ncap7, const double* lamda, const double* c, double* dint,
             Integer* ifail) {
  static constexpr Code codes[] = {
      {Cause::knot_count, 1},       {Cause::knots_out_of_order, 2}, {Cause::empty_domain, 2},
      {Cause::end_knots_differ, 2}, {Cause::spline_not_finite, 2},
  };
  fortran::run("e02bdf", codes, ifail, [&]() -> Status {
    return integrate_curve({curve_argument_names, *ncap7, lamda, c}, dint);
  });
}
