#include "fit/scattered/rank_rule.h"

#include <cmath>

namespace knotwork {
namespace {

double largest_diagonal(const BandTriangle& triangle) {
  double largest = 0;
  for (Index k = 0; k < triangle.size(); ++k) {
    largest = std::max(largest, std::abs(triangle.diagonal(k)));
  }
  return largest;
}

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
  const double largest = largest_diagonal(triangle);
  const double least_ratio = std::sqrt(epsilon_);
  return solve_measuring(
      std::move(triangle), [&](double d) { return d / largest; },
      [&](double ratio) { return ratio <= least_ratio; });
}

std::vector<double> RankRule::measures(const BandTriangle& triangle) const {
  const double largest = largest_diagonal(triangle);
  std::vector<double> measures(triangle.size());
  for (Index k = 0; k < triangle.size(); ++k) {
    const double d = std::abs(triangle.diagonal(k));
    measures[k] = mean_square_weight_ > 0 ? d * d / mean_square_weight_ : d / largest;
  }
  return measures;
}

double RankRule::threshold(const BandTriangle& triangle, Precision precision) const {
  const double least_epsilon = precision == Precision::single ? 1e-10 : 1e-24;
  const double yardstick =
      mean_square_weight_ > 0 ? std::sqrt(mean_square_weight_) : largest_diagonal(triangle);
  return yardstick * std::sqrt(epsilon_ > least_epsilon ? epsilon_ : least_epsilon);
}

}  // namespace knotwork
