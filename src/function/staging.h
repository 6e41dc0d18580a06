// Ways to evaluate that leave the output alone if some result is not finite.
#pragma once

#include "base/buffer.h"
#include "base/parallel.h"
#include "linalg/scans.h"

namespace knotwork {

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

/// Curves are evaluated in batches of this many points, whose results wait on the stack.
constexpr Index curve_batch = 256;

/// Calls `evaluate(batch, store)` for batches that cover the points. It returns whether the batch's
/// results are finite, and stores them only then, and only if it is told to. Unless
/// `cannot_overflow()` is true, a pass that stores nothing comes first.
template <class Test, class Evaluate>
bool evaluate_in_batches(Index count, Test cannot_overflow, Evaluate evaluate) {
  if (count <= curve_batch) return evaluate(Range{0, count}, true);
  const auto pass = [&](bool store) {
    return parallel_all(count, threads_for(count * cost::locate_point), [&](Range part) {
      for (Index first = part.first; first < part.end; first += curve_batch) {
        if (!evaluate(Range{first, std::min(first + curve_batch, part.end)}, store)) return false;
      }
      return true;
    });
  };
  return (cannot_overflow() || pass(false)) && pass(true);
}

/// Whether no cubic piece with such numbers can overflow in this range, nor its derivatives.
inline bool is_moderate(std::span<const double> breaks, Interval range) {
  return least_step(breaks) > 1e-25 && range.lower > -1e25 && range.upper < 1e25 &&
         breaks.front() > -1e25 && breaks.back() < 1e25;
}
inline bool are_moderate(std::span<const double> values) {
  return all_within(values, {-1e100, 1e100});
}

}  // namespace knotwork
