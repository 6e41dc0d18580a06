// Hermite interpolation: the polynomial p of least degree, as a Chebyshev series, whose k-th
// derivative at x_i is y_ik, for k from 0 to the order of each point.
//
// Divided differences give Newton's form, which is converted to a series. Iterative refinement then
// adds the interpolant of the residuals, which are computed in twice the working precision.
#pragma once

#include "base/precision.h"
#include "function/polynomial/series.h"

namespace knotwork {

/// The points are distinct, and in the domain. For each in turn, `y` has its value and then its
/// derivatives up to its order, with respect to x.
struct Conditions {
  std::span<const double> x;
  std::span<const Index> orders;
  std::span<const double> y;
  Interval domain;
};

struct Refinement {
  Index extra = 2;            ///< Iterations after the first that is accurate.
  Index most = 10;            ///< Iterations in all.
  double accuracy = 0x1p-50;  ///< Eight rounding errors, as a share of the sum of |coefficients|.
  Precision precision = Precision::full;
};

struct Osculation {
  enum class Ending { accurate, out_of_iterations, diverged, overflowed };

  Series a;
  std::vector<double> residuals;  ///< Laid out as y.

  /// For each order of derivative, the rms residual divided by `accuracy` times the greatest sum of
  /// |coefficients| among the derivatives up to that order. That sum counts for no more than the
  /// size of the data over the square root of `accuracy`. The series is accurate if all are
  /// below 1.
  std::vector<double> indices;
  Index iterations = 0;
  Ending ending = Ending::overflowed;
};

/// Returns the iterate whose largest index is least.
Osculation osculate(const Conditions& conditions, const Refinement& refinement);

/// A series of least degree, other than 0, that meets the conditions with every y replaced by 0.
Series vanishing_series(const Conditions& conditions);

}  // namespace knotwork
