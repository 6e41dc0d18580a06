#include "abi/c/spline_struct.h"
#include "abi/routines/bicubic/evaluation.h"

using namespace knotwork::abi;

void e02dhc(Integer mx, Integer my, const double* x, const double* y, Integer nux, Integer nuy,
            double* z, Nag_2dSpline* spline, NagError* fail) {
  c::run(codes::e02dhc, fail, [&]() -> Status {
    const GridArguments grid = {{mx, my}, {x, y}};
    if (Status fault = grid.check_line_counts(1)) return fault;
    if (Status fault = c::check_struct(spline)) return fault;
    if (Status fault = c::check_not_null({{"x", x}, {"y", y}, {"z", z}})) {
      return fault;
    }
    return differentiate_on_grid(c::arguments_of(*spline), grid, {nux, nuy}, z);
  });
}
