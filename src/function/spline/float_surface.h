// A surface that is stored in 4-byte reals, and evaluated in double precision.
#pragma once

#include <span>

#include "base/axis.h"
#include "kernels/kernels.h"

namespace knotwork {

using FloatCoordinates = PerAxis<std::span<const float>>;

struct FloatSurface {
  FloatCoordinates knots;
  PerAxis<int> degrees;
  const float* coefficients;
};

/// The value of a bicubic. It is not finite if the knots are unsound, or if the point is outside
/// the domain or on its upper edges.
inline double bicubic_at(const FloatSurface& surface, float x, float y) {
  const auto& [x_knots, y_knots] = surface.knots;
  return kernels::active().float_bicubic_at(x_knots.data(), std::ssize(x_knots), y_knots.data(),
                                            std::ssize(y_knots), surface.coefficients, x, y);
}

/// As evaluate_grid.h, converting only the coefficients that the grid needs. Stores nothing, and
/// returns false, if the knots are unsound, the lines decrease or a value is not finite.
bool evaluate_grid(const FloatSurface& surface, const FloatCoordinates& lines, float* values);

}  // namespace knotwork
