#pragma once

#include <cstdint>

namespace knotwork {

/// Multiples of this, which is 2^32 over the golden ratio, are evenly spread and have no period.
constexpr std::uint32_t golden_step = 0x9E3779B9;

}  // namespace knotwork
