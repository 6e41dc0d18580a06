#pragma once

#include <span>
#include <vector>

#include "base/index.h"

namespace knotwork {

/// Least squares, min |A x - b|, on columns that are offered one at a time. A column is refused if
/// it would give A a singular value under a threshold t, or a condition number over about 1e10.
///
/// With A = Q R and W the inverse of R, the test is whether I - t^2 W^T W has a Cholesky factor.
/// A new column only borders R, W and that factor, so nothing is factorised again. The object
/// keeps its memory from one problem to the next.
class GrowingQr {
 public:
  void reset(std::span<const double> b, double threshold);

  /// Where to write the next column, with room for a whole number of kernels::group. There must be
  /// fewer columns than rows.
  [[nodiscard]] double* next_column();

  /// Takes that column if it passes the test. Otherwise the problem stays as it was.
  [[nodiscard]] bool accept_column();

  [[nodiscard]] Index column_count() const { return columns_; }
  [[nodiscard]] std::span<const double> residuals() const { return residuals_; }

  /// The solution in the first `used` columns. It lasts until the next call.
  [[nodiscard]] std::span<const double> solution(Index used);

 private:
  [[nodiscard]] std::span<double> q_column(Index j);

  /// Line j of a triangle has j + 1 elements.
  static std::span<double> line(std::vector<double>& triangle, Index j);

  [[nodiscard]] bool extend_cholesky_factor();

  double threshold_ = 0;
  Index stride_ = 0;
  Index columns_ = 0;
  double a_square_ = 0;  ///< The squared Frobenius norms of A and W.
  double w_square_ = 0;
  std::vector<double> q_;
  std::vector<double> w_;         ///< By columns.
  std::vector<double> cholesky_;  ///< By rows.
  std::vector<double> residuals_;
  std::vector<double> projections_;  ///< Q^T b.
  std::vector<double> r_column_, solution_;
};

}  // namespace knotwork
