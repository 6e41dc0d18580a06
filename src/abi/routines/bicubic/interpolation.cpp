#include "abi/routines/bicubic/interpolation.h"

#include "fit/grid/interpolation.h"

namespace knotwork::abi {

Status interpolate(const GridArguments& grid, const double* f, const SplineOutput& output) {
  const auto interpolator = GridInterpolator::factorise(grid.view());
  if (!interpolator) {
    return Fault(Cause::singular,
                 "The equations are singular: some lines of {} or {} are too close together.",
                 Name{"x"}, Name{"y"});
  }
  const Array values("f", f, grid.size());
  if (!interpolator->solve(values.values, std::span(output.coefficients, grid.size()))) {
    if (output.coefficients != f) return overflow_fault(values);
    return Fault(Cause::overflow, "The fit overflows. Scale {} down.", Name{"f"});
  }
  output.store_knots(interpolator->knots());
  return success;
}

}  // namespace knotwork::abi
