// The least sum of absolute residuals, and the least largest residual.
#pragma once

#include "abi/common/checks.h"

namespace knotwork::abi {

/// `count` is the number of unknowns and `spare` more.
Status check_system_sizes(Index m, Count count, Index spare);

struct SystemCall {
  Index m;
  Index n;
  const double* a;
  Index equation_step;
  Index unknown_step;
  double* b;  ///< It gets the residuals.
  double tolerance;
  double* x;
  double* norm;
  Integer* rank;
  Integer* iterations;

  /// After the check of the sizes.
  [[nodiscard]] Status minimise_sum() const;
  [[nodiscard]] Status minimise_largest(double* relerr) const;
};

}  // namespace knotwork::abi
