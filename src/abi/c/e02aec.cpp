#include "abi/c/fail.h"
#include "abi/routines/polynomial/series.h"

using namespace knotwork::abi;

void e02aec(Integer nplus1, const double a[], double xcap, double* p, NagError* fail) {
  if (try_quick_path(nplus1, a, xcap, p)) return c::succeed(codes::e02aec, fail);
  c::run(codes::e02aec, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"a", a}, {"p", p}})) return fault;
    return evaluate_normalised(nplus1, a, xcap, p);
  });
}
