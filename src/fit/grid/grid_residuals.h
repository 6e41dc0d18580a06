#pragma once

#include <vector>

#include "function/spline/surface.h"

namespace knotwork {

/// The sum of squares of `factor * values` less a bicubic surface, along each line of a grid. They
/// come from the surface's own values, and so are true however ill-conditioned its fit was.
PerAxis<std::vector<double>> line_residuals(const SurfaceView& surface, const Coordinates& lines,
                                            std::span<const double> values, double factor);

}  // namespace knotwork
