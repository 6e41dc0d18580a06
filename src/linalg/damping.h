#pragma once

#include <span>
#include <vector>

#include "linalg/band_triangle.h"

namespace knotwork {

/// Minimises |R x - g|^2 + damping^2 |x - centre|^2, for a positive damping. An empty `centre` is
/// zero. However singular R is, x fits at least as well as the centre does.
std::vector<double> damped_solution(const BandTriangle& triangle, double damping,
                                    std::span<const double> centre = {});

}  // namespace knotwork
