// What the three solvers of linear equations share.
#pragma once

#include "abi/common/checks.h"
#include "fit/linear/equations.h"

namespace knotwork::abi {

/// `entry` is the caller's tolerance, and `usual` stands in for one that is not positive.
RankTolerance rank_tolerance(double entry, double usual);

/// Whether the caller's reals can hold the unknowns, and the sum of the equations' residuals.
bool suits_caller(const LinearPoint& point, Index equations);

inline Fault solution_overflows() {
  return {Cause::overflow,
          "The solution overflows: the right-hand side is too large for the matrix."};
}

/// Names the first entry that is not finite. If all are, the system overflowed when it was scaled.
template <class Stored>
Fault explain_bad_system(const LinearSystem<Stored>& system, const char* matrix, const char* rhs) {
  for (Index i = 0; i < system.rows(); ++i) {
    for (Index j = 0; j < system.unknowns; ++j) {
      if (std::isfinite(system.at(i, j))) continue;
      return {Cause::value_not_finite,
              "In {}, coefficient {} of equation {} is {}, but it must be finite.",
              Name{matrix},
              j + 1,
              i + 1,
              system.at(i, j)};
    }
    if (std::isfinite(system.b[i])) continue;
    return {Cause::value_not_finite, "{}, but it must be finite.", Element{rhs, i, system.b[i]}};
  }
  return solution_overflows();
}

inline Fault stopped_by_rounding(Index steps) {
  return Fault(Cause::stopped_by_rounding,
               "Rounding errors stopped the method after {} steps. The latest point is returned.",
               steps)
      .with_result();
}

}  // namespace knotwork::abi
