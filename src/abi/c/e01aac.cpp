#include "abi/c/fail.h"
#include "abi/routines/polynomial/curve_fits.h"

using namespace knotwork::abi;

void e01aac(Integer n, double a[], double b[], double c[], double x, NagError* fail) {
  static constexpr Code codes[] = {
      {Cause::point_count, NE_INT},
      {Cause::value_not_finite, NE_BAD_PARAM},
  };
  c::run("e01aac", codes, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"a", a}, {"b", b}, {"c", c}})) return fault;
    return interpolate_by_aitken(n, a, b, c, x);
  });
}
