#include "abi/c/fail.h"
#include "abi/routines/polynomial/curve_fits.h"

using namespace knotwork::abi;

void e02afc(Integer nplus1, const double f[], double a[], NagError* fail) {
  FitWatch fit({{"nplus1", &nplus1}});
  c::run(codes::e02afc, fit, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"f", f}, {"a", a}})) {
      return fault;
    }
    return interpolate_at_extrema(nplus1, f, a);
  });
}
