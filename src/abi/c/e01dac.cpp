#include "abi/c/spline_struct.h"
#include "abi/routines/bicubic/interpolation.h"

using namespace knotwork::abi;

void e01dac(Integer mx, Integer my, const double* x, const double* y, const double* f,
            Nag_2dSpline* spline, NagError* fail) {
  static constexpr Code codes[] = {
      {Cause::point_count, NE_INT_ARG_LT},
      {Cause::lines_out_of_order, NE_NOT_STRICTLY_INCREASING},
      {Cause::singular, NE_DATA_ILL_CONDITIONED},
      {Cause::overflow, NE_DATA_ILL_CONDITIONED},
      {Cause::coordinate_not_finite, NE_BAD_PARAM},
      {Cause::value_not_finite, NE_BAD_PARAM},
  };
  c::run("e01dac", codes, fail, [&]() -> Status {
    const GridArguments grid = {{mx, my}, {x, y}};
    if (Status fault = grid.check_line_counts(end_knots)) return fault;
    if (Status fault = c::check_not_null({{"x", x}, {"y", y}, {"f", f}, {"spline", spline}})) {
      return fault;
    }
    if (Status fault = grid.check_data(f)) return fault;
    c::SplineBlocks blocks({mx + end_knots, my + end_knots});
    if (Status fault = interpolate(grid, f, blocks.output())) return fault;
    *spline = {};
    spline->nx = static_cast<Integer>(mx + end_knots);
    spline->ny = static_cast<Integer>(my + end_knots);
    blocks.hand_to(*spline);
    return success;
  });
}
