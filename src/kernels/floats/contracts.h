// One point of a function that is stored in floats. Each kernel widens the piece that it needs, and
// then does as its namesake for doubles.
#pragma once

#include "kernels/shapes.h"

namespace knotwork::kernels {

struct FloatKernels {
  double (*float_spline_at)(const float* knots, const float* coefficients, float x);
  void (*float_spline_derivatives_at)(const float* knots, const float* coefficients, float x,
                                      double* values);

  /// Stores the value and the slope: see function/spline/float_curves.h.
  void (*float_hermite_at)(const float* breaks, Index count, const float* f, const float* d,
                           float x, double* results);

  double (*float_bicubic_at)(const float* x_knots, Index x_count, const float* y_knots,
                             Index y_count, const float* coefficients, float x, float y);
};

}  // namespace knotwork::kernels
