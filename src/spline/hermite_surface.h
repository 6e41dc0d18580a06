// C1 piecewise cubics on a box of equal cells, each cut by both diagonals. Such a function is fixed
// by its value and gradient at each vertex and its normal slope at the middle of each edge.
#pragma once

#include <span>

#include "spline/surface.h"

namespace knotwork {

struct CellGrid {
  PerAxis<Interval> box;
  PerAxis<Index> cells;

  /// The number of Hermite data, stored as kernels::NodeField says.
  [[nodiscard]] Index data_count() const {
    return kernels::node_size * (cells[x_axis] + 1) * (cells[y_axis] + 1);
  }

  /// Where the data of a vertex start.
  [[nodiscard]] Index node(PerAxis<Index> vertex) const {
    return kernels::node_size * (vertex[y_axis] * (cells[x_axis] + 1) + vertex[x_axis]);
  }

  /// A coordinate in units of cells, from 0 to the number of them.
  [[nodiscard]] double in_cells(Axis axis, double x) const {
    return (x - box[axis].lower) / box[axis].length() * static_cast<double>(cells[axis]);
  }
};

struct HermiteSurface {
  CellGrid grid;
  std::span<const double> nodes;
};

/// At points of the box. Both return whether every value is finite, and need no heap.
bool evaluate_points(const HermiteSurface& surface, const Coordinates& points,
                     std::span<double> values);

/// On a grid whose lines may come in any order. In `values`, x runs fastest.
bool evaluate_grid(const HermiteSurface& surface, const Coordinates& lines,
                   std::span<double> values);

}  // namespace knotwork
