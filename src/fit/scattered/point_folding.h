// From points straight to the band triangle. Where panels hold only a few points each, the three
// reductions would make more rows than they were given.
#pragma once

#include "fit/scattered/strip_reduction.h"

namespace knotwork {

/// Whether fold_points() costs less than the three reductions.
bool has_few_points(const Samples& samples, const ColumnLayout& layout);

/// Folds in the points of all the panels, which need no triangles.
void fold_points(BandTriangle& triangle, const Samples& samples, const ColumnLayout& layout,
                 PanelSource panel_at, Reduction reduction);

}  // namespace knotwork
