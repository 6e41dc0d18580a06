#pragma once

#include <span>

namespace knotwork {

/// Finds the cubic spline with s(x_i) = y_i of fit/axis/collocation.h, for m strictly increasing x.
/// Stores its m + 4 knots and m coefficients. Returns false, and stores nothing, if the equations
/// are singular to working precision or their solution is not finite.
bool interpolate_curve(std::span<const double> x, std::span<const double> y, double* knots,
                       double* coefficients);

}  // namespace knotwork
