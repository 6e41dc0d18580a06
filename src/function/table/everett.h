// Everett's formula for the polynomial through 2n equally spaced values y_(1-n) to y_n. With q = 1
// - p, central differences d, and binomial coefficients C,
//
//   y(p) = sum over r < n of  C(q + r, 2r + 1) d^2r y_0 + C(p + r, 2r + 1) d^2r y_1.
#pragma once

#include <span>

#include "base/index.h"

namespace knotwork {

/// `g` gets d^2r y_0 and d^2r y_1 for each r in turn, and then y(p). The table is overwritten.
inline void interpolate_by_everett(std::span<double> table, double p, std::span<double> g) {
  const Index n = std::ssize(table) / 2;
  assert(n >= 1 && std::ssize(table) == 2 * n && std::ssize(g) == 2 * n + 1);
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
