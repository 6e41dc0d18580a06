// Rational interpolation by a continued fraction of Thiele's type:
//
//   f(x) = a_0 + t_1(x),   t_j(x) = a_j (x - u_(j-1)) / (1 + t_(j+1)(x)).
//
// The data give the value that the tail t_j must have at each point not yet used. Taking one of
// them as u_j, where t_(j+1) vanishes, fixes a_j. The points are reordered so that no coefficient
// is zero or infinite, as P. R. Graves-Morris and T. R. Hopkins propose (Numer. Math. 36, 1981).
// The rule is our own: at each step, take the point that gives the median coefficient. If
// rounding then spoils the fit, as on a table that spans many decades, it is tried again from the
// least value, each time taking the point that is missed by the greatest share, and then by most.
// The best of those fits is kept.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "base/precision.h"

namespace knotwork {

struct ContinuedFraction {
  std::vector<double> a;
  std::vector<double> u;        ///< All the abscissae, in the order in which they were taken.
  std::optional<Index> missed;  ///< The first point that the fraction fails to interpolate.
};

/// It needs one or more finite points, with distinct abscissae.
ContinuedFraction interpolate_rationally(std::span<const double> x, std::span<const double> f,
                                         Precision precision);

}  // namespace knotwork
