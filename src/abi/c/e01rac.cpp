#include "abi/c/fail.h"
#include "abi/routines/rational/rational.h"

using namespace knotwork::abi;

void e01rac(Integer n, const double x[], const double f[], Integer* m, double a[], double u[],
            NagError* fail) {
  FitWatch fit({{"n", &n}}, {{"m", m}});
  c::run(codes::e01rac, fit, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"x", x}, {"f", f}, {"m", m}, {"a", a}, {"u", u}})) {
      return fault;
    }
    return interpolate_by_fraction(n, x, f, m, a, u);
  });
}
