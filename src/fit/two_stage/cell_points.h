#pragma once

#include <span>

#include "base/buffer.h"
#include "function/hermite/hermite_surface.h"

namespace knotwork {

using kernels::CellPoint;

/// A place in units of cells, which make the fit independent of the units of x and y.
struct Place {
  double u;
  double v;

  [[nodiscard]] double square_distance(const CellPoint& point) const {
    return (point.u - u) * (point.u - u) + (point.v - v) * (point.v - v);
  }
};

/// A list of point numbers that keeps its memory from one use to the next.
class Selection {
 public:
  /// Makes room for `count` numbers. After they are written, keep() says how many are valid.
  ShortIndex* reserve(Index count) {
    if (count > numbers_.size()) numbers_ = Buffer<ShortIndex>(count + count / 8 + 64);
    return numbers_.data();
  }
  void keep(Index count) { size_ = count; }

  [[nodiscard]] Index size() const { return size_; }
  [[nodiscard]] std::span<const ShortIndex> numbers() const { return numbers_.span().first(size_); }
  [[nodiscard]] std::span<ShortIndex> numbers() { return numbers_.span().first(size_); }

 private:
  Buffer<ShortIndex> numbers_;
  Index size_ = 0;
};

/// A copy of the data, sorted by cell with u running fastest.
class CellPoints {
 public:
  /// The values are multiplied by `factor`.
  CellPoints(const CellGrid& grid, const Coordinates& points, std::span<const double> f,
             double factor);

  [[nodiscard]] PerAxis<Index> cells() const { return cells_; }
  [[nodiscard]] Index size() const { return points_.size() - 1; }
  [[nodiscard]] const CellPoint* data() const { return points_.data(); }

  /// A caller may reorder the points within a cell.
  [[nodiscard]] CellPoint* data() { return points_.data(); }

  /// The points of some neighbouring cells of one row.
  [[nodiscard]] Range in_cells(Range columns, Index row) const {
    const auto start = [&](Index column) {
      return summed(cells_[x_axis], row) + summed(column, row + 1) - summed(column, row);
    };
    return {start(columns.first), start(columns.end)};
  }

  /// How many points are in the cells that meet the square around a disc: a quick upper bound.
  [[nodiscard]] Index count_around(Place centre, double radius) const;

  void select_within(Place centre, double radius, Selection& selection) const;

 private:
  [[nodiscard]] Index cell_of(Axis axis, double position) const {
    return std::clamp<Index>(static_cast<Index>(position), 0, cells_[axis] - 1);
  }
  [[nodiscard]] Range cells_within(Axis axis, double position, double reach) const {
    return {cell_of(axis, position - reach), cell_of(axis, position + reach) + 1};
  }
  [[nodiscard]] Index summed(Index column, Index row) const {
    return summed_[row * (cells_[x_axis] + 1) + column];
  }
  void sort_row(Index row, Range points);
  void sum_rows();

  PerAxis<Index> cells_;
  Buffer<CellPoint> points_;   ///< With the spare one that kernels::LocalSettings asks for.
  Buffer<ShortIndex> summed_;  ///< For each vertex, the points below it and to its left.
};

}  // namespace knotwork
