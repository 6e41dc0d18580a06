#pragma once

#include <span>

namespace knotwork {

/// The spline of fit/axis/collocation.h.
/// For strictly increasing x. Stores m + 4 knots and m coefficients, unless it returns false: the
/// equations were singular to working precision, or their solution was not finite.
bool interpolate_curve(std::span<const double> x, std::span<const double> y, double* knots,
                       double* coefficients);

}  // namespace knotwork
