// The rank rule looks at one diagonal element at a time. The rows that it keeps can be nearly
// dependent all the same; the coefficients are then huge, and the elements that it dropped make the
// fit far worse than least squares. A damped solution cannot fail in that way, and takes its place.
//
// Everything here is in the scaled units of the samples.
#pragma once

#include "fit/scattered/column_layout.h"
#include "fit/scattered/rank_rule.h"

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

/// A problem that the rank rule has solved. The functions are called only if there is need.
struct SolvedProblem {
  const Samples& samples;
  const ColumnLayout& layout;
  const RankRule& rule;
  FunctionRef<BandTriangle()> triangle;  ///< As it was before the rank was decided.

  /// The polynomial that the solution must do as well as, or null if there is none.
  FunctionRef<const PolynomialFit*()> floor;

  /// The data's own triangle, if the problem also has a penalty.
  const BandTriangle* data = nullptr;
};

/// Replaces a solution that, as it will be stored, is far worse than the damped one or worse than
/// the mean or the floor. Returns whether it changed. The rank and the diagonal stay, and the
/// residual is then that of the data alone.
bool rescue(BandSolution& solution, const SolvedProblem& problem);

}  // namespace knotwork
