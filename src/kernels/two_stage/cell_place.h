// Where points and lines lie among the cells of a two-stage surface.
#pragma once

#include "kernels/simd.h"
#include "kernels/two_stage/contracts.h"

namespace knotwork::kernels::KNOTWORK_ISA {

/// The cell that holds a coordinate, and its place there from 0 to 1.
struct CellPlace {
  CellPlace(const MeshAxis& axis, Vec x) {
    const Vec cells(static_cast<double>(axis.cells));
    const Vec position = (x - Vec(axis.origin)) / Vec(axis.length) * cells;
    cell = min(floor(position), cells - Vec(1.0));
    offset = position - cell;
  }

  Vec cell;
  Vec offset;
};

/// The first few of some lines of constant y, as far as they lie in one row of cells.
struct RowRun {
  static constexpr Index longest = 8;  // each is a stream of stores

  RowRun(const MeshAxis& axis, const double* y, Index count)
      : row(CellPlace(axis, Vec(y[0])).cell) {
    for (; size < smaller(longest, count); ++size) {
      const CellPlace place(axis, Vec(y[size]));
      if (!all(place.cell == row)) break;
      offsets[size] = Lanes(place.offset).at[0];
    }
  }

  Vec row;
  double offsets[longest];
  Index size = 0;
};

/// The data of the lower left corner of each lane's cell.
struct CellCorners {
  CellCorners(const HermiteMesh& mesh, Index per_node, Vec x_cell, Vec y_cell)
      : row((mesh.x.cells + 1) * per_node) {
    const Lanes starts(mul_add(y_cell, Vec(static_cast<double>(row)),
                               x_cell * Vec(static_cast<double>(per_node))));
    for (Index lane = 0; lane < lanes; ++lane)
      at[lane] = mesh.nodes + static_cast<Index>(starts.at[lane]);
  }

  Index row;  ///< The step to the vertex above.
  const double* at[lanes];
};

}  // namespace knotwork::kernels::KNOTWORK_ISA
