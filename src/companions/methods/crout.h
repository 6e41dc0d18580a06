// Square equations A x = b, by Crout's form P A = L U of elimination with partial pivoting: U has
// ones on its diagonal. Solutions are corrected with residuals in 106 bits (J. H. Wilkinson,
// Rounding Errors in Algebraic Processes, 1963), which makes them right to rounding unless A is all
// but singular.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "linalg/matrix.h"

namespace knotwork::companions {

class CroutFactors {
 public:
  /// Row j of `columns` is column j of A. Nothing if a pivot is exactly zero, or overflows.
  static std::optional<CroutFactors> of(const Matrix& columns);

  /// L and U together, by columns like A.
  [[nodiscard]] const Matrix& columns() const { return factors_; }

  /// Replaces b by x.
  void solve(std::span<double> b) const;

  /// Stores x and b - A x. Returns whether the corrections fell below `accuracy` times the largest
  /// |x|.
  [[nodiscard]] bool solve_accurately(const Matrix& columns, std::span<const double> b,
                                      double accuracy, std::span<double> x,
                                      std::span<double> residual) const;

 private:
  explicit CroutFactors(Matrix columns) : factors_(std::move(columns)) {}

  Matrix factors_;
  std::vector<Index> pivots_;  ///< The row that was exchanged with each in turn.
};

}  // namespace knotwork::companions
