#include "abi/c/fail.h"
#include "abi/routines/polynomial/surfaces.h"

using namespace knotwork::abi;

void e02cac(const Integer m[], Integer n, Integer k, Integer l, const double x[], const double y[],
            const double f[], const double w[], double a[], const double xmin[],
            const double xmax[], const double nux[], Integer inuxp1, const double nuy[],
            Integer inuyp1, NagError* fail) {
  FitWatch fit({{"n", &n}, {"k", &k}, {"l", &l}});
  c::run(codes::e02cac, fit, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"m", m},
                                          {"x", x},
                                          {"y", y},
                                          {"f", f},
                                          {"w", w},
                                          {"a", a},
                                          {"xmin", xmin},
                                          {"xmax", xmax}}))
      return fault;
    if (Status fault = inuxp1 > 1 ? c::check_not_null({{"nux", nux}}) : success) return fault;
    if (Status fault = inuyp1 > 1 ? c::check_not_null({{"nuy", nuy}}) : success) return fault;
    return LinesCall{m, n, k, l, x, y, f, w, a, xmin, xmax, nux, inuxp1, nuy, inuyp1}.run();
  });
}
