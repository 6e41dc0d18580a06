// An order of points in space in which most points lie near the one before. A search for each point
// can then start where the last one ended, and finds its data in the cache.
//
// The points' bounding cube is cut into cells, which are visited along Hilbert's curve in the plane
// and along Morton's in more dimensions. The points of a crowded cell are ordered again in their
// own bounding cube, so that neither clusters nor remote points spoil the order.
#pragma once

#include "geometry/places.h"

namespace knotwork {

enum class Cells {
  coarse,  ///< A few points to a cell, so that one counting sort orders them.
  fine     ///< Up to 2^32, which needs a comparison sort too.
};

/// The points' numbers, in order. There must be one or more, all finite, and their count must fit a
/// ShortIndex.
Buffer<ShortIndex> order_in_space(const Places& points, Cells cells);

}  // namespace knotwork
