#pragma once

#include <optional>

#include "fit/scattered/samples.h"

namespace knotwork {

/// The sum of squared weighted residuals that a spline leaves, all in scaled units, from one
/// reading of the points in their own order. That costs more arithmetic than going panel by panel,
/// but less waiting for memory. Returns nothing where it would not be quicker.
std::optional<double> residual_in_input_order(const Samples& samples, const SurfaceView& spline);

}  // namespace knotwork
