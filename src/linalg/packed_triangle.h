// What is left of a small dense least-squares problem min |A x - b| after orthogonal reduction: an
// upper triangle R, a right-hand side g and a residual, laid out as kernels::packed_size() says.
#pragma once

#include <span>
#include <vector>

#include "kernels/shapes.h"

namespace knotwork {

/// Where the diagonal element of row k is.
constexpr Index packed_row_start(Index columns, Index k) { return k * (2 * columns + 3 - k) / 2; }

/// A view of such a triangle. Its leading part is the triangle of the leading columns of A.
class PackedTriangle {
 public:
  PackedTriangle(const double* values, Index columns) : values_(values), columns_(columns) {}

  /// Row k from its diagonal on.
  [[nodiscard]] std::span<const double> row(Index k) const {
    return {values_ + packed_row_start(columns_, k), static_cast<std::size_t>(columns_ - k)};
  }
  [[nodiscard]] double rhs(Index k) const { return values_[packed_row_start(columns_, k + 1) - 1]; }
  [[nodiscard]] double residual() const { return values_[packed_row_start(columns_, columns_)]; }

  /// |A x - b|^2.
  [[nodiscard]] double residual_of(const double* x) const {
    double sum = residual();
    for (Index k = 0; k < columns_; ++k) {
      double misfit = -rhs(k);
      for (Index j = k; const double entry : row(k)) misfit += entry * x[j++];
      sum += misfit * misfit;
    }
    return sum;
  }

  /// Replace b by the solution of R x = b, or of R^T x = b, for as many columns as b has elements.
  void solve(std::span<double> b) const {
    for (Index k = std::ssize(b) - 1; k >= 0; --k) {
      double rest = b[k];
      for (Index j = k + 1; j < std::ssize(b); ++j) rest -= row(k)[j - k] * b[j];
      b[k] = rest / row(k)[0];
    }
  }
  void solve_transposed(std::span<double> b) const {
    for (Index k = 0; k < std::ssize(b); ++k) {
      const double unknown = b[k] /= row(k)[0];
      for (Index j = k + 1; j < std::ssize(b); ++j) b[j] -= row(k)[j - k] * unknown;
    }
  }

  /// The least-squares solution in as many columns as x has elements.
  void store_solution(std::span<double> x) const {
    for (Index k = 0; k < std::ssize(x); ++k) x[k] = rhs(k);
    solve(x);
  }

 private:
  const double* values_;
  Index columns_;
};

/// Rotates one more equation into a triangle. `row` has its entries from column `first` on, and
/// then its right-hand side. It is used up.
void fold_row(std::span<double> triangle, Index first, std::span<double> row);

/// Sets `whole` to the triangle of all the equations of consecutive triangles.
void merge_triangles(std::span<const double> triangles, Index columns, kernels::Reduction reduction,
                     std::span<double> whole);

}  // namespace knotwork
