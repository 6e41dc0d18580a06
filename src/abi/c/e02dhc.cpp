#include "abi/c/spline_struct.h"
#include "abi/routines/bicubic/evaluation.h"

using namespace knotwork::abi;

void e02dhc(Integer mx, Integer my, const double* x, const double* y, Integer nux, Integer nuy,
            double* z, Nag_2dSpline* spline, NagError* fail) {
  static constexpr Code codes[] = {
      {Cause::derivative_order, NE_INT},
      {Cause::point_count, NE_INT},
      {Cause::knot_count, NE_INT},
      {Cause::knots_out_of_order, NE_NOT_INCREASING},
      {Cause::empty_domain, NE_END_KNOTS_CONS},
      {Cause::lines_out_of_order, NE_NOT_STRICTLY_INCREASING},
      {Cause::spline_not_finite, NE_BAD_PARAM},
  };
  c::run("e02dhc", codes, fail, [&]() -> Status {
    const GridArguments grid = {{mx, my}, {x, y}};
    if (Status fault = grid.check_line_counts(1)) return fault;
    if (Status fault = c::check_struct(spline)) return fault;
    if (Status fault = c::check_not_null({{"x", x}, {"y", y}, {"z", z}})) {
      return fault;
    }
    return differentiate_on_grid(c::arguments_of(*spline), grid, {nux, nuy}, z);
  });
}
