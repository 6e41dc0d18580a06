// What the three solvers of linear equations share.
#pragma once

#include "abi/common/checks.h"
#include "fit/linear/equations.h"

namespace knotwork::abi {

/// `entry` is the caller's tolerance, and `usual` stands in for one that is not positive.
RankTolerance rank_tolerance(double entry, double usual);

/// Why a system is not finite.
Fault explain_bad_system(const LinearSystem& system, const char* matrix, const char* rhs);

/// Whether the caller's reals can hold the unknowns, and the sum of the equations' residuals.
bool suits_caller(const LinearPoint& point, Index equations);

inline Fault solution_overflows() {
  return {Cause::overflow,
          "The solution overflows: the right-hand side is too large for the matrix."};
}

inline Fault stopped_by_rounding(Index steps) {
  return Fault(Cause::stopped_by_rounding,
               "Rounding errors stopped the method after {} steps. The latest point is returned.",
               steps)
      .with_result();
}

}  // namespace knotwork::abi
