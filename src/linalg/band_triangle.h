#pragma once

#include <span>
#include <vector>

#include "base/buffer.h"
#include "kernels/kernels.h"

namespace knotwork {

/// What is left of a banded least-squares problem min |A x - b| after orthogonal reduction: an
/// upper triangle R, a right-hand side g and a residual, with |A x - b|^2 = |R x - g|^2 + residual.
///
/// It starts as zero, and grows as rows are folded in (row_folding.h).
class BandTriangle {
 public:
  /// Row k has at most `bandwidth` entries, starting at column k.
  BandTriangle(Index size, Index bandwidth);

  [[nodiscard]] Index size() const { return size_; }
  [[nodiscard]] Index bandwidth() const { return bandwidth_; }

  /// The columns of row k that can be nonzero.
  [[nodiscard]] Range columns(Index k) const { return {k, std::min(k + bandwidth_, size_)}; }

  /// Row k from its diagonal on.
  [[nodiscard]] std::span<const double> row(Index k) const {
    return values_.span().subspan(k * stride_ + k % kernels::group, columns(k).size());
  }
  [[nodiscard]] std::span<double> row(Index k) {
    return values_.span().subspan(k * stride_ + k % kernels::group, columns(k).size());
  }
  [[nodiscard]] double diagonal(Index k) const { return row(k)[0]; }
  [[nodiscard]] double rhs(Index k) const { return rhs_[k]; }

  [[nodiscard]] double residual() const { return residual_; }
  void add_residual(double square) { residual_ += square; }

  /// The end of the columns that rows folded so far have touched.
  [[nodiscard]] Index reach() const { return reach_; }
  void extend_reach(Index end) { reach_ = std::max(reach_, end); }

  /// The storage, for the kernels.
  [[nodiscard]] kernels::Band band() { return {values_.data(), rhs_.data(), stride_}; }

  /// Row k times x.
  [[nodiscard]] double row_times(Index k, std::span<const double> x) const;

  /// |A x - b|^2.
  [[nodiscard]] double residual_of(std::span<const double> x) const;

  /// Adds `factor` times row k to `sums`.
  void add_row(Index k, double factor, std::span<double> sums) const;

  /// The squared length of each column, which is that of the same column of A.
  [[nodiscard]] std::vector<double> column_squares() const;

  /// Replace b by the solution of R x = b, or of R^T x = b. An empty row gives a zero.
  void solve(std::span<double> b) const;
  void solve_transposed(std::span<double> b) const;

  /// Sets g and the residual to those of a problem with this solution and this residual.
  void set_solution(std::span<const double> x, double residual);

  /// The solution of R x = g.
  [[nodiscard]] std::vector<double> solution() const;

 private:
  Index size_;
  Index bandwidth_;
  Index stride_;
  Buffer<double> values_;
  Buffer<double> rhs_;
  double residual_ = 0;
  Index reach_ = 0;
};

}  // namespace knotwork
