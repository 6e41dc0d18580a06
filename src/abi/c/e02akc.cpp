#include "abi/c/fail.h"
#include "abi/routines/polynomial/series.h"

using namespace knotwork::abi;

void e02akc(Integer n, double xmin, double xmax, const double a[], Integer ia1, double x,
            double* result, NagError* fail) {
  if (n < longest_array && try_quick_path(n + 1, a, ia1, longest_array, xmin, xmax, x, result))
    return c::succeed(codes::e02akc, fail);
  c::run(codes::e02akc, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"a", a}, {"result", result}})) return fault;
    return evaluate_series_at({{"n", n}, 0, a, {{"ia1", ia1}}, {xmin, xmax}}, x, result);
  });
}
