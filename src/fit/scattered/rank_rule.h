#pragma once

#include <vector>

#include "fit/scattered/samples.h"
#include "linalg/band_solve.h"

namespace knotwork {

/// When a diagonal element d of the triangle counts as zero. An exact zero always does, so any
/// `epsilon` is safe, even a negative one or NaN.
class RankRule {
 public:
  /// When d^2 / mean(w^2) < epsilon. That ratio is the measure reported for each element.
  static RankRule against_weights(const Samples& samples, double epsilon) {
    return {epsilon, samples.mean_square_weight()};
  }

  /// When |d| / max |d| <= sqrt(epsilon). That ratio is the measure reported.
  static RankRule against_largest(double epsilon) { return {epsilon, 0}; }

  /// Solves under this rule, and replaces the solution's diagonal by its measures.
  [[nodiscard]] BandSolution solve(BandTriangle triangle) const;

  /// The magnitude under which an element of this triangle counts as zero, or 1e-12 of the rule's
  /// yardstick if that is more: 1e-5 if the solution will be rounded to floats.
  [[nodiscard]] double threshold(const BandTriangle& triangle, Precision precision) const;

 private:
  RankRule(double epsilon, double mean_square_weight)
      : epsilon_(epsilon), mean_square_weight_(mean_square_weight) {}

  double epsilon_;
  double mean_square_weight_;  ///< Zero for the rule that does not use it.
};

}  // namespace knotwork
