#include "fit/scattered/rank_rule.h"

#include <cmath>

namespace knotwork {
namespace {

template <class Measure, class Negligible>
BandSolution solve_measuring(BandTriangle triangle, Measure measure, Negligible negligible) {
  BandSolution solution =
      solve(std::move(triangle), [&](double magnitude) { return negligible(measure(magnitude)); });
  for (double& element : solution.diagonal) element = element > 0 ? measure(element) : 0;
  return solution;
}

}  // namespace

BandSolution RankRule::solve(BandTriangle triangle) const {
  if (mean_square_weight_ > 0) {
    return solve_measuring(
        std::move(triangle), [&](double d) { return d * d / mean_square_weight_; },
        [&](double ratio) { return ratio < epsilon_; });
  }
  double largest = 0;
  for (Index k = 0; k < triangle.size(); ++k) {
    largest = std::max(largest, std::abs(triangle.diagonal(k)));
  }
  const double threshold = std::sqrt(epsilon_);
  return solve_measuring(
      std::move(triangle), [&](double d) { return d / largest; },
      [&](double ratio) { return ratio <= threshold; });
}

}  // namespace knotwork
