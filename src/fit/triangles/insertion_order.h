#pragma once

#include <cstdint>
#include <span>

#include "base/buffer.h"

namespace knotwork {

/// An order in which each point is near the one before, and yet all parts of the plane fill evenly:
/// rounds that grow eightfold, each along Hilbert's curve. After N. Amenta, S. Choi and G. Rote,
/// Proc. 19th Symp. Comput. Geom. (2003) 211-219.
Buffer<std::uint32_t> insertion_order(std::span<const double> x, std::span<const double> y);

}  // namespace knotwork
