#pragma once

#include "fit/shepard/places.h"

namespace knotwork {

/// An order of finite points along Morton's curve, in which most are near the one before. Their
/// count must fit a ShortIndex.
Buffer<ShortIndex> morton_order(const Places& points);

}  // namespace knotwork
