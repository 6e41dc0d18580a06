#pragma once

#include <span>
#include <vector>

#include "linalg/band_triangle.h"

namespace knotwork {

/// The shortest x that satisfies the given rows of R x = g, which are listed in ascending order.
std::vector<double> minimum_norm_solution(const BandTriangle& triangle,
                                          std::span<const Index> rows);

}  // namespace knotwork
