#pragma once

#include "base/buffer.h"
#include "spline/extent.h"

namespace knotwork::abi {

/// Calls `evaluate`, which says whether its results are finite, and leaves the output alone if a
/// coefficient that it needs is not. A small call cannot afford to look at every coefficient, so it
/// looks at its results before it hands them over.
template <class Evaluate>
bool evaluate_if_finite(std::span<const double> coefficients, std::span<double> output,
                        Evaluate evaluate) {
  constexpr Index on_stack = 256;
  constexpr Index coefficients_per_value = 16;
  const Index count = std::ssize(output);
  if (count > on_stack && std::ssize(coefficients) <= coefficients_per_value * count &&
      all_finite(coefficients)) {
    return evaluate(output);
  }
  const SmallBuffer<double, on_stack> staged(count);
  if (!evaluate(staged.span())) return false;
  std::ranges::copy(staged.span(), output.begin());
  return true;
}

}  // namespace knotwork::abi
