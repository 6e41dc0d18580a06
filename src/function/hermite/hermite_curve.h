#pragma once

#include <array>
#include <cmath>
#include <span>

#include "base/interval.h"
#include "kernels/kernels.h"

namespace knotwork {

/// The piecewise cubic with values f and slopes d at two or more increasing breaks x. The end
/// pieces go on beyond the breaks.
struct HermiteCurve {
  std::span<const double> x;
  std::span<const double> f;
  std::span<const double> d;

  [[nodiscard]] Interval domain() const { return {x.front(), x.back()}; }

  /// The number of these that are at or below a point is the index of its piece.
  [[nodiscard]] std::span<const double> inner_breaks() const { return x.subspan(1, x.size() - 2); }

  /// Evaluates the curve at finite points that lie in `extent`. `slopes` may be null. Stores
  /// nothing, and returns false, if a result is not finite.
  [[nodiscard]] bool evaluate(std::span<const double> points, Interval extent, double* values,
                              double* slopes) const;

  /// The integral from a to b, which may be in either order.
  [[nodiscard]] double integral(double a, double b) const;
};

}  // namespace knotwork
