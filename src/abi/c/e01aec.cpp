#include "abi/c/fail.h"
#include "abi/routines/polynomial/conditions.h"

using namespace knotwork::abi;
using knotwork::Index;

void e01aec(Integer m, double xmin, double xmax, const double x[], const double y[],
            const Integer p[], Integer itmin, Integer itmax, double a[], double perf[],
            Integer* num_iter, NagError* fail) {
  FitWatch fit({{"m", &m}}, {{"num_iter", num_iter}});
  c::run(codes::e01aec, fit, fail, [&]() -> Status {
    if (Status fault = c::check_not_null(
            {{"x", x}, {"y", y}, {"p", p}, {"a", a}, {"perf", perf}, {"num_iter", num_iter}})) {
      return fault;
    }
    const ConditionArguments given = {{"m", m}, "x", x, "p", p, "y", y, {xmin, xmax}};
    Index total = 0;
    Index highest = 0;
    if (Status fault = given.count(total, highest)) return fault;
    return interpolate_derivatives(given, itmin, itmax, a, perf, num_iter);
  });
}
