#pragma once

#include <span>
#include <vector>

#include "base/function_ref.h"
#include "linalg/matrix.h"

namespace knotwork {

/// The inverse of a square matrix whose rows are replaced one at a time, as in a simplex method.
/// Its columns are called edges: a step along edge k changes the product with row k alone, by 1.
class BasisInverse {
 public:
  /// Starts as the inverse of the identity matrix.
  explicit BasisInverse(Index size);

  [[nodiscard]] Index size() const { return edges_.rows(); }
  [[nodiscard]] std::span<double> edge(Index k) { return {edges_.row(k), products_.size()}; }
  [[nodiscard]] std::span<const double> edge(Index k) const {
    return {edges_.row(k), products_.size()};
  }
  [[nodiscard]] double edge_length(Index k) const;

  /// The products of a row with the edges, which are its coordinates in the present rows.
  std::span<const double> offer(std::span<const double> row);

  /// Puts the row that was last offered in place of row k.
  void accept(Index k);

  /// Starts afresh, by Gauss-Jordan elimination with partial pivoting. `store_row` supplies the
  /// rows. Returns false, and changes nothing, if they are singular.
  bool invert(FunctionRef<void(Index k, std::span<double> row)> store_row);

  /// The step that changes the product with each row k by `change(k)`.
  [[nodiscard]] std::vector<double> solve(FunctionRef<double(Index k)> change) const;

 private:
  Matrix edges_;
  std::vector<double> products_;
};

}  // namespace knotwork
