// C1 piecewise cubics on a box of equal cells, each cut by both diagonals. Such a function is fixed
// by its value and gradient at each vertex and its normal slope at the middle of each edge.
// Smoother surfaces are tensor Hermite patches on the same cells: see kernels::HermiteMesh.
#pragma once

#include <span>

#include "function/spline/surface.h"

namespace knotwork {

struct CellGrid {
  PerAxis<Interval> box;
  PerAxis<Index> cells;
  int smoothness = 1;  ///< From 1 to 3.

  [[nodiscard]] Index node_size() const {
    return smoothness == 1 ? Index{kernels::node_size} : Index{smoothness + 1} * (smoothness + 1);
  }

  /// The number of Hermite data.
  [[nodiscard]] Index data_count() const {
    return node_size() * (cells[x_axis] + 1) * (cells[y_axis] + 1);
  }

  /// Where the data of a vertex start.
  [[nodiscard]] Index node(PerAxis<Index> vertex) const {
    return node_size() * (vertex[y_axis] * (cells[x_axis] + 1) + vertex[x_axis]);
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

/// Evaluates the surface at points of its box. Returns whether every value is finite. Neither this
/// function nor the next allocates memory.
bool evaluate_points(const HermiteSurface& surface, const Coordinates& points,
                     std::span<double> values);

/// Evaluates it on a grid, whose lines may come in any order. In `values`, x runs fastest.
bool evaluate_grid(const HermiteSurface& surface, const Coordinates& lines,
                   std::span<double> values);

}  // namespace knotwork
