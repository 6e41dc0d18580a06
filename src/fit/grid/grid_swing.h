#pragma once

#include "fit/axis/swing.h"
#include "function/spline/surface.h"
#include "linalg/matrix.h"

namespace knotwork {

/// For each axis, the worst swing of the curves in which the grid lines along it cut the surface.
PerAxis<Swing> swings_along_lines(const PerAxis<KnotsView>& knots, const Matrix& coefficients,
                                  const Coordinates& lines, const SwingScale& scale);

}  // namespace knotwork
