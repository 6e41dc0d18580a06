// One point of a curve, in one step. Programs make these calls in their innermost loops.
//
// Each stores its results and returns true, or else stores nothing and leaves the call to the long
// way: for any fault, and for some points on knots. The results have the same bits either way.
#pragma once

#include "kernels/shapes.h"

namespace knotwork::kernels {

struct OnePointKernels {
  /// A cubic spline with at least 8 knots. The second also stores three derivatives.
  bool (*spline[2])(const double* knots, Index count, const double* coefficients, double x,
                    double* values);

  /// A Chebyshev series of at least one term: on -1 to 1, and on any domain.
  bool (*normalised_series)(const double* a, Index terms, double t, double* value);
  bool (*series)(const double* a, Index terms, Index stride, double lower, double upper, double x,
                 double* value);
};

}  // namespace knotwork::kernels
