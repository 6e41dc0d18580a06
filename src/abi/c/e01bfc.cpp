#include "abi/c/fail.h"
#include "abi/routines/monotone/monotone.h"

using namespace knotwork::abi;

void e01bfc(Integer n, const double* x, const double* f, const double* d, Integer m,
            const double* px, double* pf, NagError* fail) {
  c::run(codes::e01bfc, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"x", x}, {"f", f}, {"d", d}, {"px", px}, {"pf", pf}}))
      return fault;
    return evaluate_hermite({n, x, f, d}, m, px, pf);
  });
}
