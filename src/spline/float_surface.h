// A surface that is stored in 4-byte reals, and evaluated in double precision.
#pragma once

#include <span>

#include "base/axis.h"

namespace knotwork {

using FloatCoordinates = PerAxis<std::span<const float>>;

struct FloatSurface {
  FloatCoordinates knots;
  PerAxis<int> degrees;
  const float* coefficients;
};

/// As evaluate_grid.h, converting only the coefficients that the grid needs. Stores nothing, and
/// returns false, if the knots are unsound, the lines decrease or a value is not finite.
bool evaluate_grid(const FloatSurface& surface, const FloatCoordinates& lines, float* values);

}  // namespace knotwork
