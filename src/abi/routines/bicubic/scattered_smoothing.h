#pragma once

#include "abi/routines/bicubic/smoothing.h"
#include "fit/policy.h"

namespace knotwork::abi {

struct ScatteredSmoothingCall {
  PointArguments points;
  const double* f;
  const double* w;
  const char* w_name;
  SmoothingArguments smoothing;
  Integer* rank;
  double* polynomial_residual;  ///< With the knots, the whole state of a warm start.

  [[nodiscard]] Status check_scalars() const;

  /// Needs check_scalars() to have passed. If the allowance runs out, only the state for a warm
  /// start is stored, and the cause is `workspace_for_deficiency`.
  [[nodiscard]] Status run(DeficiencyAllowance& allowance, const Policy& policy) const;
};

}  // namespace knotwork::abi
