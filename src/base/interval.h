#pragma once

#include <algorithm>
#include <span>

#include "base/index.h"

namespace knotwork {

struct Interval {
  double lower = 0;
  double upper = 0;

  [[nodiscard]] double length() const { return upper - lower; }
  [[nodiscard]] double magnitude() const { return std::max(-lower, upper); }
  [[nodiscard]] bool contains(double x) const { return lower <= x && x <= upper; }
  [[nodiscard]] double clamp(double x) const { return std::clamp(x, lower, upper); }
};

/// The number of ascending `breaks` at or below x, by a bisection without branches. Every search
/// for an interval is this count. search_hint.h and IntervalFinder speed it up for runs of points.
template <class Number>
inline Index count_at_or_below(std::span<const std::type_identity_t<Number>> breaks, Number x) {
  if (breaks.empty()) return 0;
  const Number* base = breaks.data();
  for (std::size_t count = breaks.size(); count > 1; count -= count / 2) {
    base = base[count / 2] <= x ? base + count / 2 : base;
  }
  return base - breaks.data() + static_cast<Index>(*base <= x);
}

}  // namespace knotwork
