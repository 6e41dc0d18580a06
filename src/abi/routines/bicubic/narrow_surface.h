// A surface that the caller keeps in 4-byte reals, as PDA and the single-precision library do.
#pragma once

#include <span>

#include "base/axis.h"

namespace knotwork::abi {

using NarrowCoordinates = PerAxis<std::span<const float>>;

struct NarrowSurface {
  NarrowCoordinates knots;
  PerAxis<int> degrees;
  const float* coefficients;

  /// Evaluates it on a grid, converting only the coefficients that the grid needs. Stores nothing,
  /// and returns false, if the knots are unsound, the lines decrease or a value is not finite.
  bool evaluate(const NarrowCoordinates& lines, float* values) const;
};

}  // namespace knotwork::abi
