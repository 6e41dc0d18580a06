// The cubic spline through given points, with a knot at every abscissa but the second and the last
// but one ("not a knot").
#pragma once

#include <span>

#include "spline/knots.h"

namespace knotwork {

/// For four or more abscissae.
inline Knots interpolation_knots(std::span<const double> x) {
  assert(x.size() >= 4);
  return {{x.front(), x.back()}, 3, x.subspan(2, x.size() - 4)};
}

/// For strictly increasing x. Stores m + 4 knots and m coefficients, unless it returns false: the
/// equations were singular to working precision, or their solution was not finite.
bool interpolate_curve(std::span<const double> x, std::span<const double> y, double* knots,
                       double* coefficients);

}  // namespace knotwork
