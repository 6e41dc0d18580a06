// Polynomials that have given values and derivatives at some points.
#pragma once

#include "abi/routines/polynomial/curve_fits.h"

namespace knotwork::abi {

/// The points, their highest orders of derivative, and the values.
struct ConditionArguments {
  Count points;
  const char* x_name;
  const double* x;
  const char* orders_name;
  const Integer* orders;
  const char* y_name;
  const double* y;
  Interval domain;

  /// Stores the number of conditions, and the highest order.
  [[nodiscard]] Status count(Index& total, Index& highest) const;
};

/// `performance` gets the indices, and then the residuals.
Status interpolate_derivatives(const ConditionArguments& given, Index itmin, Index itmax, double* a,
                               double* performance, Integer* iterations);

struct ConstrainedFitCall {
  Index m;
  Count count;
  Index least;  ///< 1 if `count` is the number of terms, and 0 if it is the degree.
  const double* x;
  const double* y;
  const double* w;
  ConditionArguments conditions;
  Count leading_dimension;
  Layout layout;

  /// Stores the number of conditions, and the highest order.
  [[nodiscard]] Status check_sizes(Index& n, Index& highest) const;

  /// Needs check_sizes() to have passed.
  [[nodiscard]] Status run(double* a, double* s, double* residuals) const;
};

}  // namespace knotwork::abi
