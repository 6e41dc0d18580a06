// The monotone convex yield curve of P. S. Hagan and G. West (Applied Mathematical Finance 13,
// 2006). If r(t) is the rate to term t, the "area" t r(t) is the integral from 0 to t of the
// forward rate f. In each interval, f is its mean F plus an excess g, which takes given values at
// the ends and has integral 0. The excess is one parabola, or two that meet with zero slope.
#pragma once

#include <span>

#include "base/interval.h"

namespace knotwork {

struct Rates {
  double rate;
  double forward;
};

/// The terms ascend from 0. Each has its area and its forward rate.
struct YieldCurve {
  std::span<const double> terms;
  std::span<const double> areas;
  std::span<const double> forwards;

  /// F for the interval that ends at term i.
  [[nodiscard]] double mean_forward(Index i) const {
    return (areas[i] - areas[i - 1]) / (terms[i] - terms[i - 1]);
  }

  /// The index of the upper end of the interval that contains x, or is nearest to it.
  [[nodiscard]] Index interval_of(double x) const {
    return 1 + count_at_or_below(terms.subspan(1, terms.size() - 2), x);
  }

  /// Beyond the ends, the forward rate is constant.
  [[nodiscard]] Rates at(double x) const;
};

}  // namespace knotwork
