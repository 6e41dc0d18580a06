// The evaluators of bicubic splines. In each pair, the second function needs the first to have
// passed; the Fortran routines check their workspace between the two.
#pragma once

#include "abi/routines/bicubic/arguments.h"
#include "function/spline/evaluate_points.h"

namespace knotwork::abi {

inline Status check_sizes(const SplineArguments& spline, const PointArguments& points) {
  if (Status fault = points.check_point_count(1)) return fault;
  return spline.check_knot_counts();
}
Status check_and_evaluate(const SplineArguments& spline, const PointArguments& points, double* ff);

inline Status evaluate_at_points(const SplineArguments& spline, const PointArguments& points,
                                 double* ff) {
  const auto [x, y] = points.coordinates;
  if (points.count == 1 && knotwork::try_quick_path(spline.surface(), *x, *y, ff)) return success;
  return check_and_evaluate(spline, points, ff);
}

inline Status check_sizes(const SplineArguments& spline, const GridArguments& grid) {
  if (Status fault = grid.check_line_counts(1)) return fault;
  return spline.check_knot_counts();
}
Status evaluate_on_grid(const SplineArguments& spline, const GridArguments& grid, double* ff);

/// Makes all its own checks. Lines outside the domain are moved to its edge.
Status differentiate_on_grid(const SplineArguments& spline, const GridArguments& grid,
                             PerAxis<Index> orders, double* z);

}  // namespace knotwork::abi
