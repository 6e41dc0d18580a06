#include "abi/c/curve_struct.h"
#include "abi/routines/curve/evaluation.h"

using namespace knotwork::abi;

void e02bdc(Nag_Spline* spline, double* integral, NagError* fail) {
  static constexpr Code codes[] = {
      {Cause::knot_count, NE_INT_ARG_LT},       {Cause::knots_out_of_order, NE_KNOTS_CONS},
      {Cause::empty_domain, NE_KNOTS_CONS},     {Cause::end_knots_differ, NE_KNOTS_CONS},
      {Cause::spline_not_finite, NE_BAD_PARAM},
  };
  c::run("e02bdc", codes, fail, [&]() -> Status {
    if (Status fault = c::check_struct(spline)) return fault;
    if (Status fault = c::check_not_null({{"integral", integral}})) return fault;
    return integrate_curve(c::arguments_of(*spline), integral);
  });
}
