#include "abi/c/fail.h"
#include "abi/routines/monotone/monotone.h"

using namespace knotwork::abi;

void e01bhc(Integer n, const double* x, const double* f, const double* d, double a, double b,
            double* integral, NagError* fail) {
  static constexpr Code codes[] = {
      {Cause::point_count, NE_INT_ARG_LT},
      {Cause::lines_out_of_order, NE_NOT_MONOTONIC},
      {Cause::coordinate_not_finite, NE_BAD_PARAM},
      {Cause::value_not_finite, NE_BAD_PARAM},
      {Cause::overflow, NE_BAD_PARAM},
      {Cause::extrapolation, NW_INTERVAL_EXTRAPOLATE},
  };
  c::run("e01bhc", codes, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"x", x}, {"f", f}, {"d", d}, {"integral", integral}}))
      return fault;
    return integrate_hermite({n, x, f, d}, a, b, integral);
  });
}
