#pragma once

#include "base/buffer.h"
#include "fit/two_stage/cell_points.h"

namespace knotwork {

/// One of the eight ways to choose the triangles that get a local fit.
///
/// A pattern has its own axes a and b, and cells (i, j) along them. Seen so, the cells are coloured
/// like a chessboard, one ring beyond the box included, and each black cell's left triangle is
/// chosen. Exchanging the axes and reversing a turn that triangle to the other three sides.
class Pattern {
 public:
  static constexpr int count = 8;

  Pattern(int number, PerAxis<Index> cells)
      : colouring_(number & 1),
        reversed_((number & 2) != 0),
        a_axis_((number & 4) != 0 ? y_axis : x_axis),
        columns_(cells[a_axis_]),
        rows_(cells[other(a_axis_)]) {}

  [[nodiscard]] Axis a_axis() const { return a_axis_; }
  [[nodiscard]] double a_sign() const { return reversed_ ? -1 : 1; }
  [[nodiscard]] Index columns() const { return columns_; }
  [[nodiscard]] Index rows() const { return rows_; }

  [[nodiscard]] bool is_black(Index i, Index j) const { return ((i + j) & 1) == colouring_; }

  /// Black cells are stored by rows, from -1 to rows(), each running from -1 to columns().
  [[nodiscard]] Index slot_count() const { return array_size(slots_per_row(), rows_ + 2); }
  [[nodiscard]] Index slot(Index i, Index j) const {
    return (j + 1) * slots_per_row() + (i + 1) / 2;
  }

  /// The pair (a, b) along x and y.
  template <class Number>
  [[nodiscard]] PerAxis<Number> in_mesh(Number a, Number b) const {
    if (reversed_) a = static_cast<Number>(columns_) - a;
    return a_axis_ == x_axis ? PerAxis<Number>{a, b} : PerAxis<Number>{b, a};
  }

  /// Where in its cell the chosen triangle has its centroid.
  static constexpr double centroid_a = 1.0 / 6;
  static constexpr double centroid_b = 0.5;

  [[nodiscard]] Place centroid(Index i, Index j) const {
    const auto [u, v] =
        in_mesh(static_cast<double>(i) + centroid_a, static_cast<double>(j) + centroid_b);
    return {u, v};
  }

 private:
  [[nodiscard]] Index slots_per_row() const { return divide_up(columns_ + 2, 2); }

  int colouring_;
  bool reversed_;
  Axis a_axis_;
  Index columns_;
  Index rows_;
};

/// A cubic in the offsets from a triangle's centroid: see kernels::cubic_terms.
using LocalPolynomial = std::array<double, kernels::cubic_terms>;

}  // namespace knotwork
