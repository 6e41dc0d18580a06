#include "abi/c/fail.h"
#include "abi/routines/rational/rational.h"

using namespace knotwork::abi;

void e02rbc(const double a[], Integer ia, const double b[], Integer ib, double x, double* ans,
            NagError* fail) {
  c::run(codes::e02rbc, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"a", a}, {"b", b}, {"ans", ans}})) {
      return fault;
    }
    return evaluate_quotient(a, ia, b, ib, x, ans);
  });
}
