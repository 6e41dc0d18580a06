#include "abi/routines/linear/systems.h"

#include "linalg/scans.h"
#include "linalg/vectors.h"

namespace knotwork::abi {

RankTolerance rank_tolerance(double entry, double usual) {
  return {entry > 0 ? entry : usual, std::max(4 * machine_precision, 0x1p-44)};
}

Fault explain_bad_system(const LinearSystem& system, const char* matrix, const char* rhs) {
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

bool suits_caller(const LinearPoint& point, Index equations) {
  constexpr double largest = std::numeric_limits<CallerReal>::max();
  return largest_magnitude(point.x) <= largest &&
         sum_of_magnitudes(point.residuals.span().first(equations)) <= largest;
}

}  // namespace knotwork::abi
