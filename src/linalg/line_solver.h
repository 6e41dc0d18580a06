#pragma once

#include <array>
#include <span>
#include <vector>

#include "linalg/matrix.h"

namespace knotwork {

/// The QR factorisation of a tall matrix A with at most five adjacent entries in a row, kept as its
/// Givens rotations so that it serves every line of a grid.
class LineSolver {
 public:
  static constexpr int widest = 5;

  struct Row {
    Index first;  ///< Column of the first entry.
    int width;
    std::array<double, widest> entries;
    Index source;  ///< The row of the right-hand sides that goes with it, or `no_source` for zeros.
  };
  static constexpr Index no_source = -1;

  /// The first columns of `rows` must not decrease.
  LineSolver(Index unknowns, std::span<const Row> rows);

  /// Row k of the triangle R, whose source is row k of what reduce() returns.
  [[nodiscard]] Row triangle_row(Index k) const;

  /// Q^T (factor B), for right-hand sides B with `columns` columns.
  [[nodiscard]] Matrix reduce(std::span<const double> b, Index columns, double factor = 1) const;

  /// Replaces M by R^-1 M.
  void back_substitute(Matrix& matrix) const;

 private:
  struct Step {
    Index source;
    Index first;
    int count;
    std::array<kernels::Rotation, widest> rotations;
  };

  std::vector<std::array<double, widest>> triangle_;
  std::vector<Step> steps_;
  int width_ = 0;
};

}  // namespace knotwork
