#pragma once

#include <span>

#include "function/spline/surface.h"

namespace knotwork {

/// A bicubic surface at scattered points of its domain. Returns whether every value is finite.
/// A few points need no heap and no threads.
bool evaluate_points(const SurfaceView& surface, const Coordinates& points,
                     std::span<double> values);

inline kernels::Bicubic for_kernel(const SurfaceView& surface) {
  return {surface.x.t.data(), surface.y.t.data(), surface.coefficients.data(),
          surface.y.basis_count()};
}

/// Stores one of those values, or a derivative of orders up to 2, for any knots and point. If it
/// returns false, something is amiss or needs the long way.
inline bool try_point(const SurfaceView& surface, double x, double y, double* value,
                      PerAxis<int> orders = {}) {
  const double found = kernels::active().bicubic_at[orders[x_axis]][orders[y_axis]](
      for_kernel(surface), std::ssize(surface.x.t), x, y);
  if (!std::isfinite(found)) return false;
  *value = found;
  return true;
}

}  // namespace knotwork
