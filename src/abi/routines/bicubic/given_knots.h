// The bicubic least-squares fit on the caller's knots.
#pragma once

#include "abi/routines/bicubic/arguments.h"
#include "fit/policy.h"

namespace knotwork::abi {

struct GivenKnotsCall {
  SplineArguments spline;  ///< Only the interior knots are read.
  PointArguments points;
  const double* f;
  const double* w;
  const Integer* point;
  double eps;

  SplineOutput output;
  double* dl;
  double* sigma;
  Integer* rank;

  [[nodiscard]] Status check_sizes() const;

  /// Needs check_sizes() to have passed.
  [[nodiscard]] Status run(const Policy& policy) const;
};

}  // namespace knotwork::abi
