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

  struct Cell {
    Index i;
    Index j;
  };
  struct Offset {
    double a;
    double b;
  };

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

  /// The centroid in the mesh, after a move along a and b.
  [[nodiscard]] Place centroid(Cell cell, Offset move = {}) const {
    const auto [u, v] = in_mesh(static_cast<double>(cell.i) + centroid_a + move.a,
                                static_cast<double>(cell.j) + centroid_b + move.b);
    return {u, v};
  }

  /// The shortest move that takes the centroid this far inside the box, or to its middle.
  [[nodiscard]] Offset move_inside(Cell cell, double margin) const {
    const auto along = [&](double position, Index cells) {
      const auto length = static_cast<double>(cells);
      const double inset = std::min(margin, length / 2);
      return std::clamp(position, inset, length - inset) - position;
    };
    return {along(static_cast<double>(cell.i) + centroid_a, columns_),
            along(static_cast<double>(cell.j) + centroid_b, rows_)};
  }

 private:
  [[nodiscard]] Index slots_per_row() const { return divide_up(columns_ + 2, 2); }

  int colouring_;
  bool reversed_;
  Axis a_axis_;
  Index columns_;
  Index rows_;
};

}  // namespace knotwork
