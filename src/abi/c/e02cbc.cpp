#include "abi/c/fail.h"
#include "abi/routines/polynomial/surfaces.h"

using namespace knotwork::abi;

void e02cbc(Integer mfirst, Integer mlast, Integer k, Integer l, const double x[], double xmin,
            double xmax, double y, double ymin, double ymax, double ff[], const double a[],
            NagError* fail) {
  static constexpr Code codes[] = {
      {Cause::index_range, NE_INT_2},
      {Cause::degree, NE_INT_2},
      {Cause::value_not_finite, NE_BAD_PARAM},
      {Cause::empty_domain, NE_REAL_2},
      {Cause::outside_domain, NE_REAL_ARRAY, NE_REAL_2},
  };
  c::run("e02cbc", codes, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"x", x}, {"ff", ff}, {"a", a}})) return fault;
    return AlongLineCall{mfirst, mlast, k, l, x, {xmin, xmax}, y, {ymin, ymax}, ff, a}.run();
  });
}
