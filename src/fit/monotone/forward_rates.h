// The forward rates f_i at the nodes of Hagan and West's yield curve
// (function/table/yield_curve.h). If period i has length h_i and mean forward rate F_i, then
// between periods i and i + 1
//
//   f_i = (h_(i+1) F_i + h_i F_(i+1)) / (h_i + h_(i+1)),
//
// and at each end f is chosen to give the forward curve zero slope. Their "amelioration" then moves
// each f_i toward the trends on either side. To keep the curve from going negative, f_i is last
// clamped to [0, 2 min(F_i, F_(i+1))]. It is 0 if one of those means is negative, and is left alone
// if both are.
#pragma once

#include <vector>

#include "function/table/yield_curve.h"

namespace knotwork {

struct YieldSettings {
  double amelioration;  ///< From 0, for none, to 1.
  bool allows_negative_forwards;
  bool values_are_forwards;  ///< y holds the means F_i, and not the rates from 0 to each term.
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
