#pragma once

#include <span>

#include "base/buffer.h"
#include "kernels/kernels.h"

namespace knotwork {

/// A dense matrix stored by rows.
class Matrix {
 public:
  Matrix() = default;
  Matrix(Index rows, Index columns)
      : rows_(rows), columns_(columns), values_(array_size(rows, columns)) {}

  [[nodiscard]] Index rows() const { return rows_; }
  [[nodiscard]] Index columns() const { return columns_; }
  [[nodiscard]] double* row(Index i) { return values_.data() + i * columns_; }
  [[nodiscard]] const double* row(Index i) const { return values_.data() + i * columns_; }
  [[nodiscard]] std::span<const double> values() const { return values_.span(); }

  [[nodiscard]] Matrix transposed() const;

 private:
  Index rows_ = 0;
  Index columns_ = 0;
  Buffer<double> values_;
};

/// The transpose of a matrix that is stored by rows.
inline Matrix transposed(std::span<const double> values, Index columns) {
  const Index rows = std::ssize(values) / columns;
  Matrix result(columns, rows);
  kernels::active().transpose(values.data(), columns, rows, columns, result.row(0));
  return result;
}

inline Matrix Matrix::transposed() const { return knotwork::transposed(values(), columns_); }

}  // namespace knotwork
