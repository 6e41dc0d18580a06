#include "abi/c/fail.h"
#include "abi/routines/polynomial/series.h"

using namespace knotwork::abi;

void e02akc(Integer n, double xmin, double xmax, const double a[], Integer ia1, double x,
            double* result, NagError* fail) {
  c::run(codes::e02akc, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"a", a}, {"result", result}})) return fault;
    return evaluate_series_at({{"n", n}, 0, a, {{"ia1", ia1}}, {xmin, xmax}}, x, result);
  });
}
