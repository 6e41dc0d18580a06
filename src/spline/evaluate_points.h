#pragma once

#include <span>

#include "spline/surface.h"

namespace knotwork {

/// A bicubic surface at scattered points of its domain. Returns whether every value is finite.
/// A few points need no heap and no threads.
bool evaluate_points(const SurfaceView& surface, const Coordinates& points,
                     std::span<double> values);

/// One of those values.
double evaluate_point(const SurfaceView& surface, double x, double y);

}  // namespace knotwork
