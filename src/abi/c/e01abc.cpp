#include "abi/c/fail.h"
#include "abi/routines/polynomial/curve_fits.h"

using namespace knotwork::abi;

void e01abc(Integer n, double p, double a[], double g[], NagError* fail) {
  c::run(codes::e01abc, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"a", a}, {"g", g}})) {
      return fault;
    }
    return interpolate_in_table(n, p, a, g);
  });
}
