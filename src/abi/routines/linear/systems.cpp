#include "abi/routines/linear/systems.h"

#include "linalg/scans.h"
#include "linalg/vectors.h"

namespace knotwork::abi {

// A dependent column keeps a few rounding errors of the caller's data, or some hundreds of ours.
RankTolerance rank_tolerance(double entry, double usual) {
  return {entry > 0 ? entry : usual, std::max(4 * machine_precision, 0x1p-44)};
}

bool suits_caller(const LinearPoint& point, Index equations) {
  constexpr double largest = std::numeric_limits<CallerReal>::max();
  return largest_magnitude(point.x) <= largest &&
         sum_of_magnitudes(point.residuals.span().first(equations)) <= largest;
}

}  // namespace knotwork::abi
