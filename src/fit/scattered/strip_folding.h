// The second and third reductions: from panels to strips, and from strips to the band triangle.
#pragma once

#include "fit/scattered/column_layout.h"
#include "fit/scattered/panel_reduction.h"

namespace knotwork {

using PanelSource = FunctionRef<const Panel&(Index strip, Index position)>;

/// Folds reduced panels into `triangle`. Successive calls must take the strips in ascending order.
void fold_strips(BandTriangle& triangle, const ColumnLayout& layout, Range strips,
                 PanelSource panel_at, Reduction reduction);

}  // namespace knotwork
