// Data with holes need the orthogonal path, but most of their points may lie in panels that are
// full. Each of those is a well-conditioned polynomial fit, whose triangle Cholesky gives for less
// work.
#pragma once

#include <vector>

#include "fit/scattered/panel_reduction.h"

namespace knotwork {

/// Gives their triangles to those panels that are crowded and pass the test of solve_if_safe(), and
/// takes them off the list. Returns whether there were any. Degrees go up to 3.
bool reduce_crowded_panels(const Samples& samples, PerAxis<int> degrees,
                           std::vector<Panel*>& panels);

}  // namespace knotwork
