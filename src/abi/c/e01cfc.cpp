#include "abi/c/fail.h"
#include "abi/routines/monotone/yield_curve.h"

using namespace knotwork::abi;

void e01cfc(Integer m, const double x[], double val[], double fwd[], double comm[],
            NagError* fail) {
  c::run(codes::e01cfc, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"x", x}, {"val", val}, {"fwd", fwd}, {"comm", comm}})) {
      return fault;
    }
    return evaluate_yield_curve(m, x, val, fwd, comm);
  });
}
