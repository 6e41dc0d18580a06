// Weighted least squares on given knots, for degrees 1 to 5: find the coefficients of s(x, y) = sum
// of c_ij M_i(x) N_j(y) that minimise the sum of (w_r (f_r - s(x_r, y_r)))^2.
//
// All points of a panel share the same few columns, so they are compressed before the wide band is
// touched: panel, then strip, then band, each by orthogonal transformations. Well-conditioned
// problems take a shorter path, by moments and Cholesky (path_choice.h). doc/methods.md has the
// costs.
#pragma once

#include <vector>

#include "fit/policy.h"
#include "fit/scattered/solved_problem.h"
#include "function/spline/panels.h"

namespace knotwork {

struct ScatteredFit {
  std::vector<double> coefficients;
  std::vector<double> diagonal;  ///< The rank rule's measures, in column order.
  Index rank = 0;
  double residual = 0;  ///< The weighted sum of squares of this very spline.
  PathsTaken paths = {};

  static ScatteredFit from(BandSolution solution, const ColumnLayout& layout) {
    return {layout.to_coefficients(std::move(solution.x)), std::move(solution.diagonal),
            solution.rank, solution.residual};
  }

  [[nodiscard]] bool is_deficient() const { return rank < std::ssize(coefficients); }
  [[nodiscard]] bool is_finite() const {
    return all_finite(coefficients) && std::isfinite(residual);
  }

  /// From the scaled units in which the fits work to the caller's. Large data can overflow.
  void restore_units(const Samples& samples);
};

/// The fit with the shortest coefficient vector among those that the rank rule leaves, in scaled
/// units. `order` sorts the samples, which lie in the domain, by the panels of the layout's knots.
ScatteredFit solve_least_squares(const Samples& samples, const ColumnLayout& layout,
                                 const PanelOrder& order, const RankRule& rule,
                                 SolutionReview review, Paths paths);

}  // namespace knotwork
