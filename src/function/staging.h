// A call that fails must leave its output untouched, but an overflow shows only once the results
// are computed. So either the results are staged in a copy, or the data are first shown to be so
// moderate in size that nothing can overflow.
#pragma once

#include "base/buffer.h"
#include "base/parallel.h"
#include "linalg/scans.h"

namespace knotwork {

/// Calls `evaluate(results)`, which returns whether its results are finite. If a coefficient that
/// it needs is not finite, the output is untouched. A large call checks every coefficient first.
/// That would cost a small call too much, so its results are staged.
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

/// Curves are evaluated in batches of this many points, whose results are staged on the stack.
constexpr Index curve_batch = 256;

/// Calls `evaluate(batch, store)` for batches that cover the points. That returns whether the
/// batch's results are finite, and writes them if they are and `store` is true. Unless
/// `cannot_overflow()` is true, a trial pass that writes nothing comes first.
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

/// Lengths and values are called moderate within these limits. A value over the cube of the least
/// length, times the cube of the greatest, is 1e250, which leaves ample room below overflow.
constexpr double least_moderate_length = 1e-25;
constexpr double greatest_moderate_length = 1e25;
constexpr double greatest_moderate_value = 1e100;

/// Whether the breaks, their spacing and the range of evaluation are moderate. If its values are
/// too, neither a piecewise cubic nor its derivatives can overflow in that range.
inline bool is_moderate(std::span<const double> breaks, Interval range) {
  const auto is_within = [](Interval ends) {
    return -ends.lower < greatest_moderate_length && ends.upper < greatest_moderate_length;
  };
  return least_step(breaks) > least_moderate_length && is_within(range) &&
         is_within({breaks.front(), breaks.back()});
}
inline bool are_moderate(std::span<const double> values) {
  return all_within(values, {-greatest_moderate_value, greatest_moderate_value});
}

}  // namespace knotwork
