#include "abi/c/spline_struct.h"
#include "abi/routines/bicubic/evaluation.h"

using namespace knotwork::abi;

void e02dec(Integer m, const double* x, const double* y, double* ff, Nag_2dSpline* spline,
            NagError* fail) {
  static constexpr Code codes[] = {
      {Cause::point_count, NE_INT_ARG_LT},
      {Cause::knot_count, NE_INT_ARG_LT},
      {Cause::knots_out_of_order, NE_NOT_INCREASING},
      {Cause::empty_domain, NE_END_KNOTS_CONS},
      {Cause::outside_domain, NE_POINT_OUTSIDE_RECT},
      {Cause::spline_not_finite, NE_BAD_PARAM},
  };
  c::run("e02dec", codes, fail, [&]() -> Status {
    const PointArguments points = {m, {x, y}};
    if (Status fault = points.check_point_count(1)) return fault;
    if (Status fault = c::check_struct(spline)) return fault;
    if (Status fault = c::check_not_null({{"x", x}, {"y", y}, {"ff", ff}})) {
      return fault;
    }
    return evaluate_at_points(c::arguments_of(*spline), points, ff);
  });
}
