#include "abi/c/fail.h"
#include "abi/routines/rational/rational.h"

using namespace knotwork::abi;

void e01rbc(Integer m, const double a[], const double u[], double x, double* f, NagError* fail) {
  c::run(codes::e01rbc, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"a", a}, {"u", u}, {"f", f}})) {
      return fault;
    }
    return evaluate_fraction(m, a, u, x, f);
  });
}
