#pragma once

#include <vector>

#include "fit/scattered/samples.h"
#include "linalg/band_solve.h"

namespace knotwork {

/// The test of whether a diagonal element d of the triangle counts as zero. An exact zero always
/// does, so any `epsilon` is safe, even a negative one or NaN.
class RankRule {
 public:
  /// Drops d if d^2 / mean(w^2) < epsilon. That ratio is the measure reported for each element.
  static RankRule against_weights(const Samples& samples, double epsilon) {
    return {epsilon, samples.mean_square_weight()};
  }

  /// Drops d if |d| / max |d| <= sqrt(epsilon). That ratio is the measure reported.
  static RankRule against_largest(double epsilon) { return {epsilon, 0}; }

  /// Solves under this rule, and replaces the solution's diagonal by its measures.
  [[nodiscard]] BandSolution solve(BandTriangle triangle) const;

  /// The measures of a triangle that has no element to drop.
  [[nodiscard]] std::vector<double> measures(const BandTriangle& triangle) const;

  /// The |d| under which an element of this triangle is dropped, but with epsilon raised to at
  /// least 1e-24, or to 1e-10 for a solution that will be stored in single precision.
  [[nodiscard]] double threshold(const BandTriangle& triangle, Precision precision) const;

 private:
  RankRule(double epsilon, double mean_square_weight)
      : epsilon_(epsilon), mean_square_weight_(mean_square_weight) {}

  double epsilon_;
  double mean_square_weight_;  ///< Zero for the rule that does not use it.
};

}  // namespace knotwork
