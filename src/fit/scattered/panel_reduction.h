// The first of the three reductions: from the points of a panel to one small triangle.
#pragma once

#include <span>

#include "fit/scattered/samples.h"
#include "function/spline/panels.h"
#include "linalg/packed_triangle.h"
#include "linalg/row_folding.h"

namespace knotwork {

struct Panel {
  std::span<const ShortIndex> points;
  PerAxis<Interval> sides;

  /// The packed triangle of kernels/scattered/panels.h. Empty if there are no points.
  Buffer<double> triangle;
};

/// Part number `way` of `ways` of a panel's points.
struct PanelStream {
  const Panel* panel;
  Index way;
  Index ways;

  /// The points that it takes in one round. The first round is never empty.
  [[nodiscard]] Range points(Index round, Index rounds) const {
    const Index count = std::ssize(panel->points);
    const auto boundary = [&](Index part) {
      return std::min(count,
                      round_up(divide_up(count * part, rounds * ways), kernels::row_multiple));
    };
    return {boundary(round * ways + way), boundary(round * ways + way + 1)};
  }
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

/// The panels of some knots, numbered as in function/spline/panels.h and without their triangles.
std::vector<Panel> make_panels(const PerAxis<KnotsView>& knots, const PanelOrder& order);

/// Computes the triangle of each panel.
void reduce_panels(const Samples& samples, PerAxis<int> degrees, std::span<Panel* const> panels,
                   Reduction reduction);

}  // namespace knotwork
