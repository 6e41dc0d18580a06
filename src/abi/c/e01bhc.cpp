#include "abi/c/fail.h"
#include "abi/routines/monotone/monotone.h"

using namespace knotwork::abi;

void e01bhc(Integer n, const double* x, const double* f, const double* d, double a, double b,
            double* integral, NagError* fail) {
  c::run(codes::e01bhc, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"x", x}, {"f", f}, {"d", d}, {"integral", integral}}))
      return fault;
    return integrate_hermite({n, x, f, d}, a, b, integral);
  });
}
