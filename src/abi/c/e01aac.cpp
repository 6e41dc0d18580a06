#include "abi/c/fail.h"
#include "abi/routines/polynomial/curve_fits.h"

using namespace knotwork::abi;

void e01aac(Integer n, double a[], double b[], double c[], double x, NagError* fail) {
  c::run(codes::e01aac, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"a", a}, {"b", b}, {"c", c}})) return fault;
    return interpolate_by_aitken(n, a, b, c, x);
  });
}
