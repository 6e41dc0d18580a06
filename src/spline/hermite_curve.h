#pragma once

#include <span>

#include "spline/knots.h"

namespace knotwork {

/// The piecewise cubic with values f and slopes d at two or more increasing breaks x. The end
/// pieces go on beyond the breaks.
struct HermiteCurve {
  std::span<const double> x;
  std::span<const double> f;
  std::span<const double> d;

  [[nodiscard]] Interval domain() const { return {x.front(), x.back()}; }

  /// Counting those at or below a point gives its piece.
  [[nodiscard]] std::span<const double> inner_breaks() const { return x.subspan(1, x.size() - 2); }

  /// Returns whether every result is finite.
  [[nodiscard]] bool evaluate(const kernels::CurvePoints& points,
                              const kernels::Derivatives& results) const {
    return kernels::active().evaluate_hermite_curve({x.data(), f.data(), d.data()}, points,
                                                    results);
  }

  /// From a to b, in either order.
  [[nodiscard]] double integral(double a, double b) const;
};

}  // namespace knotwork
