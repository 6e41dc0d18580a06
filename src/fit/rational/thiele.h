// The continued fraction through some points, in the form of function/polynomial/rational.h. The
// points are reordered so that no coefficient is zero or infinite, as P. R. Graves-Morris and T. R.
// Hopkins propose (Numer. Math. 36, 1981). The order itself is our own: each time, the median
// coefficient.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "base/precision.h"

namespace knotwork {

struct ContinuedFraction {
  std::vector<double> a;
  std::vector<double> u;        ///< All the abscissae, in the order in which they were taken.
  std::optional<Index> missed;  ///< A point that it does not pass through.
};

/// The abscissae are distinct, and everything is finite.
ContinuedFraction interpolate_rationally(std::span<const double> x, std::span<const double> f,
                                         Precision precision);

}  // namespace knotwork
