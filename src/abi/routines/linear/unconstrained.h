// The least sum of absolute residuals, and the least largest residual.
#pragma once

#include "abi/common/checks.h"

namespace knotwork::abi {

/// `count` is the argument that gives the number of unknowns plus `spare`.
Status check_system_sizes(Index m, Count count, Index spare);

struct SystemCall {
  Index m;
  Index n;
  const double* a;
  Index equation_step;
  Index unknown_step;
  double* b;  ///< Overwritten by the residuals.
  double tolerance;
  double* x;
  double* norm;
  Integer* rank;
  Integer* iterations;

  /// The sizes must have passed check_system_sizes().
  [[nodiscard]] Status minimise_sum() const;
  [[nodiscard]] Status minimise_largest(double* relerr) const;
};

}  // namespace knotwork::abi
