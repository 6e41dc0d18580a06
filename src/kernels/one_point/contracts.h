// One point of a curve, in one step. Programs make these calls in their innermost loops.
//
// Each stores its results and returns true, or else stores nothing and leaves the call to the long
// way: for any fault, and for some points on knots. The results have the same bits either way.
#pragma once

#include "kernels/shapes.h"

namespace knotwork::kernels {

/// A Chebyshev series of at least one term. The arithmetic is in doubles.
template <class Stored>
struct SeriesKernels {
  bool (*normalised)(const Stored* a, Index terms, Stored t, Stored* value);
  bool (*on_domain)(const Stored* a, Index terms, Index stride, Stored lower, Stored upper,
                    Stored x, Stored* value);
};

struct OnePointKernels {
  /// A cubic spline with at least 8 knots. The second also stores three derivatives.
  bool (*spline[2])(const double* knots, Index count, const double* coefficients, double x,
                    double* values);

  SeriesKernels<double> series;
  SeriesKernels<float> float_series;
};

}  // namespace knotwork::kernels
