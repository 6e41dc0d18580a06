#include "abi/c/spline_struct.h"
#include "abi/routines/bicubic/evaluation.h"

using namespace knotwork::abi;

void e02dfc(Integer mx, Integer my, const double* x, const double* y, double* ff,
            Nag_2dSpline* spline, NagError* fail) {
  c::run(codes::e02dfc, fail, [&]() -> Status {
    const GridArguments grid = {{mx, my}, {x, y}};
    if (Status fault = grid.check_line_counts(1)) return fault;
    if (Status fault = c::check_struct(spline)) return fault;
    if (Status fault = c::check_not_null({{"x", x}, {"y", y}, {"ff", ff}})) {
      return fault;
    }
    return evaluate_on_grid(c::arguments_of(*spline), grid, ff);
  });
}
