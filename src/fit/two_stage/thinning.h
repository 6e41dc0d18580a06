#pragma once

#include "fit/two_stage/cell_points.h"

namespace knotwork {

/// Selects at most `most` well-spread candidates: over their bounding rectangle it lays a square
/// grid of no more boxes than that, and keeps the point nearest the middle of each.
void thin(const CellPoint* points, std::span<const ShortIndex> candidates, Index most,
          Selection& selection);

}  // namespace knotwork
