#include "abi/fortran/ifail.h"
#include "abi/routines/bicubic/interpolation.h"

using namespace knotwork::abi;

// WRK has no length argument, and programs are known to pass too little.
void e01daf_(const Integer* mx, const Integer* my, const double* x, const double* y,
             const double* f, Integer* px, Integer* py, double* lamda, double* mu, double* c,
             double* /*wrk*/, Integer* ifail) {
  FitWatch fit({{"mx", mx}, {"my", my}}, {{"px", px}, {"py", py}});
  fortran::run(codes::e01daf, fit, ifail, [&]() -> Status {
    const GridArguments grid = {{*mx, *my}, {x, y}};
    if (Status fault = grid.check_line_counts(end_knots)) return fault;
    if (Status fault = grid.check_data(f)) return fault;
    if (Status fault = interpolate(grid, f, {{lamda, mu}, c})) return fault;
    *px = static_cast<Integer>(grid.counts[0] + end_knots);
    *py = static_cast<Integer>(grid.counts[1] + end_knots);
    return success;
  });
}
