#pragma once

#include <span>

#include "base/index.h"

namespace knotwork {

/// The polynomial through 2n equally spaced values, at p steps beyond the nth, by Everett's
/// formula. `g` gets the even central differences at the middle two values, in pairs, and then the
/// result. The table is used up.
inline void interpolate_by_everett(std::span<double> table, double p, std::span<double> g) {
  const Index n = std::ssize(table) / 2;
  const double steps[] = {1 - p, p};
  double factors[] = {1 - p, p};
  g.back() = 0;
  for (Index r = 0; r < n; ++r) {
    const auto next = static_cast<double>(r + 1);
    for (const Index side : {0, 1}) {
      g[2 * r + side] = table[n - 1 - r + side];
      g.back() += factors[side] * g[2 * r + side];
      factors[side] *= (steps[side] - next) * (steps[side] + next) / (2 * next * (2 * next + 1));
    }
    for (Index i = 0; i < 2 * (n - 1 - r); ++i) {
      table[i] = (table[i + 2] - table[i + 1]) - (table[i + 1] - table[i]);
    }
  }
}

}  // namespace knotwork
