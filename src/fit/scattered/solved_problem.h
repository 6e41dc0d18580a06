// The last steps of a least-squares solution on scattered data, after the rank rule has given it.
// Everything here is in the scaled units of the samples.
#pragma once

#include "fit/scattered/column_layout.h"
#include "fit/scattered/rank_rule.h"
#include "linalg/scans.h"

namespace knotwork {

/// A fit with no interior knots.
struct PolynomialFit {
  std::vector<double> bernstein;  ///< Its coefficients, with y fastest.
  double residual = 0;
};

/// Whether reflections have left the rank in doubt, so that the data must be reduced again.
inline bool needs_rotations(const BandSolution& solution, kernels::Reduction reduction) {
  return solution.doubtful && reduction == kernels::Reduction::reflections;
}

/// The problem min |A x - b|^2, whose rows are those of the data and perhaps those of a penalty.
struct SolvedProblem {
  const Samples& samples;
  const ColumnLayout& layout;
  const RankRule& rule;

  /// Makes the triangle again, as it was before the rank was decided. That may be costly.
  FunctionRef<BandTriangle()> triangle;

  /// The polynomial fit of the same data, if it is known and the problem has interior knots.
  const PolynomialFit* polynomial = nullptr;

  /// The triangle of the data alone, if the problem also has a penalty.
  const BandTriangle* data = nullptr;

  /// Rounds x as it will be stored, and returns its |A x - b|^2. `whole` is from triangle().
  double round_and_measure(const BandTriangle& whole, std::vector<double>& x) const {
    for (double& coefficient : x) coefficient = as_stored(coefficient, samples.precision());
    return whole.residual_of(x);
  }

  /// The data's part of `objective`, which is |A x - b|^2.
  [[nodiscard]] double data_residual(std::span<const double> x, double objective) const {
    return data == nullptr ? objective : data->residual_of(x);
  }
};

/// A hook that may replace a solution's x and its residual, which is that of the data alone.
/// `objective` includes the penalty. Returns whether it did.
using SolutionReview =
    FunctionRef<bool(BandSolution& solution, double objective, const SolvedProblem& problem)>;

/// Rounds a solution if its storage could show in the fit, takes any penalty out of its residual,
/// and offers it for review. Returns whether x may have changed.
inline bool finish_solution(BandSolution& solution, const SolvedProblem& problem,
                            SolutionReview review) {
  constexpr double harmless = 16;  // beside data that are scaled to near 1
  const bool is_rounded = problem.samples.precision() == Precision::single &&
                          !all_within(solution.x, {-harmless, harmless});
  const double objective =
      is_rounded ? problem.round_and_measure(problem.triangle(), solution.x) : solution.residual;
  solution.residual = problem.data_residual(solution.x, objective);
  return review(solution, objective, problem) || is_rounded;
}

}  // namespace knotwork
