// Rotating each point of a curve into a triangle costs four square roots in a chain. But on a
// stretch of points within one interval the spline is a single cubic, and all that matters of them
// is their projection on the cubics: four equations, which vector sums give. That squares the
// condition number of the stretch's own basis, so it is done only where that is small.
#pragma once

#include <array>
#include <optional>
#include <span>

#include "linalg/narrow_triangle.h"
#include "spline/knots.h"

namespace knotwork {

// Fewer points are not worth condensing. More would gather rounding error, and leave the cache.
constexpr Index shortest_stretch = 16;
constexpr Index longest_stretch = 4096;

/// The points from `first` on that lie in an interval.
Range points_in(KnotsView knots, Index interval, std::span<const double> x, Index first);

/// The equation of a single point.
NarrowRow basis_row(KnotsView knots, Index interval, double x, double weight = 1);

/// R, where R^T R holds the products of a stretch's local basis.
class LocalTriangle {
 public:
  using Four = std::array<double, 4>;

  /// The product of functions a and b is `products[a + b]`. Nothing if they are ill-conditioned.
  static std::optional<LocalTriangle> factorise(std::span<const double, 7> products);

  /// From the products of the basis with some values, the right-hand sides g of the equations.
  [[nodiscard]] Four right_hand_sides(Four moments) const;

  /// From those, the coefficients of the best cubic.
  [[nodiscard]] Four solve(Four g) const;

  /// The equations, in the B-splines of the interval of which the stretch covers `part`.
  [[nodiscard]] std::array<NarrowRow, 4> rows(KnotsView knots, Index interval, Interval part) const;

 private:
  std::array<Four, 4> r_ = {};
};

}  // namespace knotwork
