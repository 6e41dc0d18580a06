// The monotone convex yield curve of P. S. Hagan and G. West (Applied Mathematical Finance 13,
// 2006). The forward rate is the derivative of the term times the rate, which is called the area.
#pragma once

#include <span>

#include "base/interval.h"

namespace knotwork {

struct Rates {
  double rate;
  double forward;
};

/// The terms ascend from 0. With each go the area up to it, and the forward rate there.
struct YieldCurve {
  std::span<const double> terms;
  std::span<const double> areas;
  std::span<const double> forwards;

  /// Over the interval that ends at term i.
  [[nodiscard]] double mean_forward(Index i) const {
    return (areas[i] - areas[i - 1]) / (terms[i] - terms[i - 1]);
  }

  /// The end of the interval that holds x, or is nearest to it.
  [[nodiscard]] Index interval_of(double x) const {
    return 1 + count_at_or_below(terms.subspan(1, terms.size() - 2), x);
  }

  /// Beyond the ends, the forward rate is constant.
  [[nodiscard]] Rates at(double x) const;
};

}  // namespace knotwork
