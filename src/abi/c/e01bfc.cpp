#include "abi/c/fail.h"
#include "abi/routines/monotone/monotone.h"

using namespace knotwork::abi;

void e01bfc(Integer n, const double* x, const double* f, const double* d, Integer m,
            const double* px, double* pf, NagError* fail) {
  static constexpr Code codes[] = {
      {Cause::point_count, NE_INT_ARG_LT},
      {Cause::lines_out_of_order, NE_NOT_MONOTONIC},
      {Cause::coordinate_not_finite, NE_BAD_PARAM},
      {Cause::value_not_finite, NE_BAD_PARAM},
      {Cause::overflow, NE_BAD_PARAM},
      {Cause::value_count, NE_INT_ARG_LT},
      {Cause::point_not_finite, NE_BAD_PARAM},
      {Cause::extrapolation, NW_EXTRAPOLATE},
  };
  c::run("e01bfc", codes, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"x", x}, {"f", f}, {"d", d}, {"px", px}, {"pf", pf}}))
      return fault;
    return evaluate_hermite({n, x, f, d}, m, px, pf);
  });
}
