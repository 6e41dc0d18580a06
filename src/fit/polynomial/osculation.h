// The Chebyshev series that has given values and derivatives at some points.
#pragma once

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
  Index extra = 2;  ///< Iterations after the first that is accurate.
  Index most = 10;  ///< Iterations in all.
  double accuracy = 0x1p-50;
};

struct Osculation {
  enum class Ending { accurate, out_of_iterations, diverged, overflowed };

  Series a;
  std::vector<double> residuals;  ///< Laid out as y.

  /// For each order of derivative, the root mean square residual over what rounding accounts for.
  /// The series is accurate if all are below 1.
  std::vector<double> indices;
  Index iterations = 0;
  Ending ending = Ending::overflowed;
};

/// By divided differences, and then by interpolating the residuals. Returns the best series met.
Osculation osculate(const Conditions& conditions, const Refinement& refinement);

/// The series of least degree that is zero wherever there is a condition.
Series vanishing_series(const Conditions& conditions);

}  // namespace knotwork
