#include "abi/c/spline_struct.h"
#include "abi/routines/bicubic/interpolation.h"

using namespace knotwork::abi;

void e01dac(Integer mx, Integer my, const double* x, const double* y, const double* f,
            Nag_2dSpline* spline, NagError* fail) {
  FitWatch fit({{"mx", &mx}, {"my", &my}}, {{"nx", c::member_of(spline, &Nag_2dSpline::nx)},
                                            {"ny", c::member_of(spline, &Nag_2dSpline::ny)}});
  c::run(codes::e01dac, fit, fail, [&]() -> Status {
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
