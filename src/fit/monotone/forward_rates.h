#pragma once

#include <vector>

#include "function/table/yield_curve.h"

namespace knotwork {

struct YieldSettings {
  double amelioration;  ///< From 0, for none, to 1.
  bool allows_negative_forwards;
  bool values_are_forwards;  ///< The means over the intervals, rather than rates to the terms.
};

struct YieldNodes {
  std::vector<double> terms;
  std::vector<double> areas;
  std::vector<double> forwards;

  [[nodiscard]] YieldCurve curve() const { return {terms, areas, forwards}; }
};

/// `order` lists the points by ascending x. The x are distinct, and at least one is positive.
YieldNodes fit_yield_curve(std::span<const double> x, std::span<const double> y,
                           std::span<const Index> order, const YieldSettings& settings);

}  // namespace knotwork
