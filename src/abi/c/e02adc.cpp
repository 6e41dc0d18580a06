#include "abi/c/fail.h"
#include "abi/routines/polynomial/curve_fits.h"

using namespace knotwork::abi;

void e02adc(Integer m, Integer kplus1, Integer tda, const double x[], const double y[],
            const double w[], double a[], double s[], NagError* fail) {
  FitWatch fit({{"m", &m}, {"kplus1", &kplus1}});
  c::run(codes::e02adc, fit, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"x", x}, {"y", y}, {"w", w}, {"a", a}, {"s", s}}))
      return fault;
    return EveryDegreeCall{m, kplus1, x, y, w, a, {"tda", tda}, Layout::by_rows, s}.run();
  });
}
