#include "abi/c/fail.h"
#include "abi/routines/polynomial/curve_fits.h"

using namespace knotwork::abi;

void e02adc(Integer m, Integer kplus1, Integer tda, const double x[], const double y[],
            const double w[], double a[], double s[], NagError* fail) {
  static constexpr Code codes[] = {
      {Cause::weight_not_positive, NE_WEIGHTS_NOT_POSITIVE},
      {Cause::lines_out_of_order, NE_NOT_NON_DECREASING},
      {Cause::coordinate_not_finite, NE_NOT_NON_DECREASING},
      {Cause::all_equal, NE_NO_NORMALISATION},
      {Cause::point_count, NE_INT_ARG_LT},
      {Cause::degree, NE_INT_ARG_LT},
      {Cause::too_few_abscissae, NE_2_INT_ARG_GT},
      {Cause::value_not_finite, NE_BAD_PARAM},
      {Cause::singular, NE_BAD_PARAM},
      {Cause::leading_dimension, NE_2_INT_ARG_LT},
  };
  c::run("e02adc", codes, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"x", x}, {"y", y}, {"w", w}, {"a", a}, {"s", s}}))
      return fault;
    return EveryDegreeCall{m, kplus1, x, y, w, a, {"tda", tda}, Layout::by_rows, s}.run();
  });
}
