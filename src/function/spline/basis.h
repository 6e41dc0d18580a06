// The B-splines of one axis.
#pragma once

#include <array>

#include "function/spline/knots.h"

namespace knotwork {

/// One number for each B-spline alive on an interval.
using BasisValues = std::array<double, max_order>;

/// The B-splines of an interval at x, or their derivatives of an order up to the degree.
BasisValues basis_at(KnotsView knots, Index interval, double x, int derivative = 0);

/// The B-splines of an interval in the local basis of a part of it: with s from 0 to 1 across the
/// part, B-spline j is the sum over a of `result[j][a]` (1 - s)^(degree - a) s^a. No entry is
/// negative, so nothing cancels.
std::array<BasisValues, max_order> basis_in_local_form(KnotsView knots, Index interval,
                                                       Interval part);

inline std::array<BasisValues, max_order> basis_in_local_form(KnotsView knots, Index interval) {
  return basis_in_local_form(knots, interval, knots.interval(interval));
}

/// Coefficient i, as a spline on these knots, of the polynomial that has these Bernstein
/// coefficients on their domain.
double coefficient_of_polynomial(KnotsView knots, Index i, BasisValues bernstein);

/// The roughness measure of Dierckx's smoothing. Up to a constant factor, the jumps at interior
/// knot i of the highest derivatives of B-splines i to i + degree + 1. Knots must be simple.
std::array<double, max_order + 1> derivative_jumps(KnotsView knots, Index i);

}  // namespace knotwork
