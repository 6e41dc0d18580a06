// Chebyshev series. Their first coefficient is twice the constant term.
#pragma once

#include "kernels/shapes.h"

namespace knotwork::kernels {

/// A series in t, which runs from -1 to 1 as x goes from `lower` to `upper`.
struct Chebyshev {
  const double* a;
  Index terms;
  double lower;
  double upper;
};

/// The equations w g(t) T_j(t) c_j = w y, summed over j < `columns`, where g is `factor`. Values
/// and weights are multiplied by their factors, and a point of zero weight is left out.
struct ChebyshevEquations {
  const double* x;
  const double* y;
  const double* w;
  Index count;
  double y_factor;
  double w_factor;
  Chebyshev factor;
  Index columns;
  Reduction reduction;
};

constexpr Index chebyshev_scratch(Index columns) {
  return group * (packed_size(columns) + 24 * (columns + 1));
}

struct PolynomialKernels {
  /// At one normalised point, with the coefficients `stride` apart.
  double (*series_at)(const double* a, Index terms, Index stride, double t);

  /// By Clenshaw's recurrence. `values` may be `x`.
  void (*evaluate_chebyshev)(const Chebyshev& series, const double* x, Index count, double* values);

  /// Stores the packed triangle of the equations. `scratch` starts on a cache line.
  void (*reduce_chebyshev)(const ChebyshevEquations& equations, double* scratch, double* triangle);
};

}  // namespace knotwork::kernels
