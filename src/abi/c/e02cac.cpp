#include "abi/c/fail.h"
#include "abi/routines/polynomial/surfaces.h"

using namespace knotwork::abi;

void e02cac(const Integer m[], Integer n, Integer k, Integer l, const double x[], const double y[],
            const double f[], const double w[], double a[], const double xmin[],
            const double xmax[], const double nux[], Integer inuxp1, const double nuy[],
            Integer inuyp1, NagError* fail) {
  static constexpr Code codes[] = {
      {Cause::degree, NE_INT},
      {Cause::factor_degree, NE_INT_2},
      {Cause::line_count, NE_INT_3},
      {Cause::point_count, NE_INT_ARRAY},
      {Cause::empty_domain, NE_REAL_ARRAY},
      {Cause::outside_domain, NE_REAL_ARRAY},
      {Cause::lines_out_of_order, NE_NOT_NON_DECREASING, NE_NOT_STRICTLY_INCREASING},
      {Cause::coordinate_not_finite, NE_NOT_NON_DECREASING, NE_NOT_STRICTLY_INCREASING},
      {Cause::too_little_weight, NE_NON_ZERO_WEIGHTS},
      {Cause::value_not_finite, NE_BAD_PARAM},
      {Cause::singular, NE_BAD_PARAM},
      {Cause::zero_factor, NE_REAL_ARRAY},
  };
  c::run("e02cac", codes, fail, [&]() -> Status {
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
