#include "abi/c/fail.h"
#include "abi/routines/monotone/monotone.h"

using namespace knotwork::abi;

void e01bec(Integer n, const double* x, const double* f, double* d, NagError* fail) {
  FitWatch fit({{"n", &n}});
  c::run(codes::e01bec, fit, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"x", x}, {"f", f}, {"d", d}})) return fault;
    return find_slopes({n, x, f}, d);
  });
}
