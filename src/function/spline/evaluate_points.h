#pragma once

#include <span>

#include "function/spline/interval_finder.h"
#include "function/spline/surface.h"

namespace knotwork {

/// A bicubic surface at scattered points of its domain. Returns whether every value is finite.
/// A few points need no heap and no threads.
bool evaluate_points(const SurfaceView& surface, const Coordinates& points,
                     std::span<double> values);

/// The same for many points, a stretch at a time and on the calling thread.
class PointEvaluator {
 public:
  PointEvaluator(const SurfaceView& surface, const Coordinates& points);

  /// Fills `values` from its start, and returns whether every value is finite.
  bool evaluate(Range part, double* values) const;

 private:
  SurfaceView surface_;
  Coordinates points_;
  PerAxis<IntervalFinder> intervals_;
};

inline kernels::Bicubic<double> for_kernel(const SurfaceView& surface) {
  return {surface.x.t.data(), surface.y.t.data(), surface.coefficients.data(),
          surface.y.basis_count()};
}

/// Stores the value at one point, or a derivative of orders up to 2. Any knots and point are safe.
/// Returns false if they are unsound, if the point is on an upper edge, or if the result overflows.
inline bool try_quick_path(const SurfaceView& surface, double x, double y, double* value,
                           PerAxis<int> orders = {}) {
  const double found = kernels::active().bicubic_derivative_at[orders[x_axis]][orders[y_axis]](
      for_kernel(surface), std::ssize(surface.x.t), x, y);
  if (!std::isfinite(found)) return false;
  *value = found;
  return true;
}

/// The value alone, for a bicubic in any stored type. It is not finite where the above returns
/// false.
template <class Stored>
double bicubic_at(const PerAxis<std::span<const Stored>>& knots, const Stored* coefficients,
                  Stored x, Stored y) {
  const auto& [x_knots, y_knots] = knots;
  return kernels::active().one_point<Stored>().bicubic_at(
      {x_knots.data(), y_knots.data(), coefficients, std::ssize(y_knots) - 4}, std::ssize(x_knots),
      x, y);
}

}  // namespace knotwork
