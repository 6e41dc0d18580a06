#include "abi/c/fail.h"
#include "abi/routines/rational/rational.h"

using namespace knotwork::abi;

void e02rac(Integer ia, Integer ib, const double c[], double a[], double b[], NagError* fail) {
  FitWatch fit({{"ia", &ia}, {"ib", &ib}});
  c::run(codes::e02rac, fit, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"c", c}, {"a", a}, {"b", b}})) {
      return fault;
    }
    if (Status fault = check_pade_sizes(ia, ib)) return fault;
    return find_pade(ia, ib, c, a, b);
  });
}
