// A stretch is a run of consecutive points within one knot interval, where the spline is a single
// cubic. Rotating each point into a triangle costs four square roots in a chain, but all that
// matters of a stretch is its projection on the cubics: four equations, which vector sums give. We
// say that it is condensed. These are normal equations, which square the condition number of the
// stretch's own basis, so they are used only where that is small.
#pragma once

#include <array>
#include <optional>
#include <span>

#include "base/function_ref.h"
#include "function/spline/knots.h"
#include "linalg/narrow_triangle.h"
#include "linalg/packed_triangle.h"

namespace knotwork {

// Fewer points are not worth condensing. More would gather rounding error, and leave the cache.
constexpr Index shortest_stretch = 16;
constexpr Index longest_stretch = 4096;

/// Offers stretches of these ascending points to `condense`, in order. One that it declines is
/// offered again in halves, until they are too short.
void cut_into_stretches(KnotsView knots, std::span<const double> x, Range points,
                        FunctionRef<bool(Range)> condense);

/// The equation of a single point.
NarrowRow basis_row(KnotsView knots, Index interval, double x, double weight = 1);

/// R, where R^T R holds the products of a stretch's local basis.
class LocalTriangle {
 public:
  using Four = std::array<double, 4>;

  /// The product of functions a and b is `products[a + b]`. Nothing if they are ill-conditioned.
  static std::optional<LocalTriangle> factorise(std::span<const double, 7> products);

  /// From the products of the basis with some values, the right-hand sides g of the equations.
  [[nodiscard]] Four right_hand_sides(Four moments) const {
    packed().solve_transposed(moments);
    return moments;
  }

  /// From those, the coefficients of the best cubic.
  [[nodiscard]] Four solve(Four g) const {
    packed().solve(g);
    return g;
  }

  /// The equations, in the B-splines of the interval of which the stretch covers `part`.
  [[nodiscard]] std::array<NarrowRow, 4> rows(KnotsView knots, Index interval, Interval part) const;

 private:
  [[nodiscard]] PackedTriangle packed() const { return {r_.data(), 4}; }

  std::array<double, kernels::packed_size(4)> r_ = {};
};

/// Goes through all the points in order. Calls `take_stretch(stretch, rows)` for each of
/// `stretches`, which have `points` and a `triangle`, and `take_point(point, interval)` for those
/// between them.
template <class Stretches, class TakePoint, class TakeStretch>
void for_each_equation(KnotsView knots, std::span<const double> x, const Stretches& stretches,
                       TakePoint take_point, TakeStretch take_stretch) {
  auto stretch = stretches.begin();
  Index interval = 0;
  for (Index point = 0; point < std::ssize(x);) {
    while (interval + 1 < knots.interval_count() && knots.interval(interval).upper <= x[point]) {
      ++interval;
    }
    if (stretch == stretches.end() || point < stretch->points.first) {
      take_point(point++, interval);
      continue;
    }
    const Interval part = {x[point], x[stretch->points.end - 1]};
    take_stretch(*stretch, stretch->triangle.rows(knots, interval, part));
    point = (stretch++)->points.end;
  }
}

}  // namespace knotwork
