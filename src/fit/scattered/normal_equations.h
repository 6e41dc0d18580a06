#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "base/double_double.h"
#include "linalg/band_triangle.h"

namespace knotwork {

/// G x = b, in column order, where x is the step from some spline to the least-squares one.
struct NormalEquations {
  BandTriangle matrix;  ///< The upper triangle of G.
  std::vector<double> rhs;

  /// The terms that were summed into G(i, j) are at most the root of `scales[i] * scales[j]` in
  /// all, and so its error is a few rounding units of that. No scale is less than its diagonal
  /// element.
  std::vector<double> scales;
};

/// A sum of squares may come by subtraction from terms this many times as large.
constexpr double most_cancellation = 1000;

/// The sum of squared residuals after the step, unless cancellation would spoil it. It was `square`
/// before. `solved` has the step x in place of its right-hand side, which was `b`.
///
/// The step takes away x . b. The errors of G spoil that by some rounding units of the sum of
/// `scales[k]` x[k]^2. For a minute step that is far below the rounding of the data, which are
/// near 1.
inline std::optional<double> residual_after_step(double square, std::span<const double> b,
                                                 const NormalEquations& solved) {
  constexpr double minute_step = 1e-12;
  DoubleDouble rest = {square};
  double cancelled = 0;
  for (Index k = 0; const double x : solved.rhs) {
    rest = rest - DoubleDouble{x * b[k]};
    cancelled += solved.scales[k++] * (x * x - minute_step * minute_step);
  }
  const double residual = std::max(rest.high, 0.0);
  if (!(cancelled <= most_cancellation * residual)) return std::nullopt;
  return residual;
}

}  // namespace knotwork
