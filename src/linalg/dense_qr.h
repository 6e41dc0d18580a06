#pragma once

#include <span>
#include <vector>

#include "linalg/packed_triangle.h"

namespace knotwork {

/// Small dense least squares, min |A x - b|, by the modified Gram-Schmidt process. With b taken as
/// one more column, that is as stable as Householder's method (A. Bjorck, BIT 7, 1967). It keeps
/// its memory from one problem to the next.
class DenseQr {
 public:
  enum class Pivoting {
    none,    ///< The columns are taken in order, so the first few are a problem of their own.
    columns  ///< Next is the column with the greatest share of its norm left after projection.
  };

  /// Makes room for a problem. Each column has room for a whole number of kernels::group.
  void reset(Index rows, Index columns);
  [[nodiscard]] double* column(Index j) { return &values_[j * stride_]; }
  [[nodiscard]] const double* column(Index j) const { return &values_[j * stride_]; }
  [[nodiscard]] double* rhs() { return column(columns_); }

  /// Stops when the next column keeps no more than `least_share` of its length, and returns how
  /// many it has taken: the rank.
  Index factorise(Pivoting pivoting, double least_share);

  /// After factorise(), A P = Q T. The columns of Q are orthogonal and replace those of A, T is
  /// this triangle with a unit diagonal, and P takes the columns in this order.
  [[nodiscard]] PackedTriangle triangle() const { return {triangle_.data(), columns_}; }
  [[nodiscard]] std::span<const Index> order() const { return order_; }

  /// The least diagonal element of the triangle, over the columns taken.
  [[nodiscard]] double least_pivot();

  /// Changes b, after the factorisation.
  void replace_rhs(std::span<const double> b);

  /// The solution in the first `used` of the columns taken. The other elements of x are zero.
  void store_solution(Index used, std::span<double> x);

 private:
  [[nodiscard]] double square_of(Index j);
  void bring_forward(Index k);

  Index rows_ = 0;
  Index columns_ = 0;
  Index stride_ = 0;
  Index rank_ = 0;
  std::vector<double> values_;
  std::vector<double> squares_;   ///< The squared norms of the original columns.
  std::vector<double> triangle_;  ///< Packed, with a unit diagonal.
  std::vector<Index> order_;
  std::vector<double> solution_;
};

}  // namespace knotwork
