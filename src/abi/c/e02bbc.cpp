#include "abi/c/curve_struct.h"
#include "abi/routines/curve/evaluation.h"

using namespace knotwork::abi;

void e02bbc(double x, double* s, Nag_Spline* spline, NagError* fail) {
  static constexpr Code codes[] = {
      {Cause::outside_domain, NE_ABSCI_OUTSIDE_KNOT_INTVL},
      {Cause::empty_domain, NE_ABSCI_OUTSIDE_KNOT_INTVL},
      {Cause::knot_count, NE_INT_ARG_LT},
      {Cause::spline_not_finite, NE_BAD_PARAM},
  };
  c::run("e02bbc", codes, fail, [&]() -> Status {
    if (Status fault = c::check_struct(spline)) return fault;
    if (Status fault = c::check_not_null({{"s", s}})) return fault;
    return evaluate_curve(c::arguments_of(*spline), x, s);
  });
}
