#include "abi/c/spline_struct.h"
#include "abi/routines/bicubic/evaluation.h"

using namespace knotwork::abi;

void e02dfc(Integer mx, Integer my, const double* x, const double* y, double* ff,
            Nag_2dSpline* spline, NagError* fail) {
  static constexpr Code codes[] = {
      {Cause::point_count, NE_INT_ARG_LT},
      {Cause::knot_count, NE_INT_ARG_LT},
      {Cause::knots_out_of_order, NE_NOT_INCREASING},
      {Cause::empty_domain, NE_END_KNOTS_CONS},
      {Cause::lines_out_of_order, NE_NOT_STRICTLY_INCREASING},
      {Cause::outside_domain, NE_KNOTS_COORD_CONS},
      {Cause::spline_not_finite, NE_BAD_PARAM},
  };
  c::run("e02dfc", codes, fail, [&]() -> Status {
    const GridArguments grid = {{mx, my}, {x, y}};
    if (Status fault = grid.check_line_counts(1)) return fault;
    if (Status fault = c::check_struct(spline)) return fault;
    if (Status fault = c::check_not_null({{"x", x}, {"y", y}, {"ff", ff}})) {
      return fault;
    }
    return evaluate_on_grid(c::arguments_of(*spline), grid, ff);
  });
}
