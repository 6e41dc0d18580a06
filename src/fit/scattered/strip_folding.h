// The third reduction: from strips to the band triangle.
#pragma once

#include "fit/scattered/strip_reduction.h"

namespace knotwork {

/// Folds reduced panels into `triangle`. Successive calls must take the strips in ascending order.
void fold_strips(BandTriangle& triangle, const ColumnLayout& layout, Range strips,
                 PanelSource panel_at, Reduction reduction);

}  // namespace knotwork
