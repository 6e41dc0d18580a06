// The first of the three reductions: from the points of a panel to one small triangle.
#pragma once

#include <span>

#include "fit/scattered/samples.h"
#include "linalg/packed_triangle.h"
#include "linalg/row_folding.h"

namespace knotwork {

struct Panel {
  std::span<const ShortIndex> points;
  PerAxis<Interval> sides;

  /// The packed triangle of kernels/scattered/panels.h. Empty if there are no points.
  Buffer<double> triangle;
};

/// Some of a panel's points, as the kernels take them.
inline kernels::PanelPiece piece_of(const Panel& panel, Range points, double* triangle = nullptr) {
  const auto& [x, y] = panel.sides;
  return {panel.points.data() + points.first,
          points.size(),
          x.lower,
          x.length(),
          y.lower,
          y.length(),
          triangle};
}

/// Computes the triangle of each panel.
void reduce_panels(const Samples& samples, PerAxis<int> degrees, std::span<Panel* const> panels,
                   Reduction reduction);

}  // namespace knotwork
