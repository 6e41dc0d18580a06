// The quick paths: one point of a function, checked and evaluated in one step. Programs make these
// calls in their innermost loops.
//
// `Stored` is the type in which the caller keeps the function. The arithmetic is in doubles, and
// gives the same bits as the evaluators of many points.
#pragma once

#include "kernels/bicubic/contracts.h"

namespace knotwork::kernels {

/// Each stores its results and returns true. If the point is outside the domain, or a result is not
/// finite as a `Stored`, it stores nothing and returns false.
template <class Stored>
struct ScalarKernels {
  /// A cubic spline with at least 8 knots. The second also stores three derivatives, which at a
  /// knot are those of the piece on its right, unless `from_left` is true or the domain ends there.
  bool (*spline[2])(const Stored* knots, Index count, const Stored* coefficients, Stored x,
                    bool from_left, Stored* values);

  /// A Chebyshev series of at least one term, on [-1, 1] or on [lower, upper].
  bool (*normalised_series)(const Stored* a, Index terms, Stored t, Stored* value);
  bool (*series)(const Stored* a, Index terms, Index stride, Stored lower, Stored upper, Stored x,
                 Stored* value);
};

template <class Stored>
struct OnePointKernels {
  ScalarKernels<Stored> scalar;

  /// The same, safe in any floating-point mode (quiet.h). They are null except with AVX-512.
  ScalarKernels<Stored> quiet;

  /// Stores the value and slope of a HermiteCurve. They are NaN unless its breaks are finite and
  /// increase strictly, and hold the point between them.
  void (*hermite_at)(const Stored* breaks, Index count, const Stored* f, const Stored* d, Stored x,
                     double* results);

  /// The value of a bicubic spline. It is not finite if the knots are unsound, or if the point is
  /// outside the domain or on its upper edges.
  double (*bicubic_at)(const Bicubic<Stored>& spline, Index x_knot_count, Stored x, Stored y);
};

}  // namespace knotwork::kernels
