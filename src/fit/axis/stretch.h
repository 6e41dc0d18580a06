// A stretch is a run of consecutive points within one knot interval, where the spline is a single
// cubic. Let A hold the four functions of a local basis at those points. Then |A c - y|^2 = |R c -
// g|^2 + constant, where R^T R = A^T A and R^T g = A^T y. So four equations can replace the points,
// and we say that the stretch is condensed. Vectorised sums give them far faster than Givens
// rotations would. But they are normal equations, which square the condition number of A, so they
// are used only where that is small.
#pragma once

#include <array>
#include <optional>
#include <span>

#include "base/function_ref.h"
#include "function/spline/knots.h"
#include "linalg/narrow_triangle.h"
#include "linalg/packed_triangle.h"

namespace knotwork {

// A shorter stretch is not worth condensing. A longer one would gather rounding error, and would
// not fit in the cache.
constexpr Index shortest_stretch = 16;
constexpr Index longest_stretch = 4096;

/// Offers stretches of these ascending points to `condense`, in order. One that it declines is
/// offered again in halves, until they are too short.
void cut_into_stretches(KnotsView knots, std::span<const double> x, Range points,
                        FunctionRef<bool(Range)> condense);

/// The four B-splines of an interval at x, times a weight.
NarrowRow basis_row(KnotsView knots, Index interval, double x, double weight = 1);

/// The Cholesky factor R of a stretch.
class LocalTriangle {
 public:
  using Four = std::array<double, 4>;

  /// Element (a, b) of A^T A is `products[a + b]`. Returns nothing if that is ill-conditioned.
  static std::optional<LocalTriangle> factorise(std::span<const double, 7> products);

  /// Solves R^T g = A^T y for g, given the `moments` A^T y.
  [[nodiscard]] Four right_hand_sides(Four moments) const {
    packed().solve_transposed(moments);
    return moments;
  }

  /// Solves R c = g for the coefficients of the least-squares cubic.
  [[nodiscard]] Four solve(Four g) const {
    packed().solve(g);
    return g;
  }

  /// The rows of R in terms of the B-splines of an interval, of which the stretch covers `part`.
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
