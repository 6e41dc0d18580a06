#include "abi/c/fail.h"
#include "abi/routines/polynomial/series.h"

using namespace knotwork::abi;

void e02aec(Integer nplus1, const double a[], double xcap, double* p, NagError* fail) {
  static constexpr Code codes[] = {
      {Cause::outside_domain, NE_INVALID_XCAP},
      {Cause::degree, NE_INT_ARG_LT},
      {Cause::value_not_finite, NE_BAD_PARAM},
  };
  c::run("e02aec", codes, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"a", a}, {"p", p}})) return fault;
    return evaluate_normalised(nplus1, a, xcap, p);
  });
}
