// The convex hull of points in the plane, and its diameter.
#pragma once

#include <vector>

#include "geometry/places.h"
#include "geometry/predicates.h"

namespace knotwork {

/// The corners, anticlockwise. `lower` runs from the first point in the order of (x, y) to the
/// last, and `upper` runs back. Both include both ends.
struct Hull {
  std::vector<Point> lower;
  std::vector<Point> upper;
};

/// Andrew's monotone chain, with exact turns. It needs one or more finite points.
Hull convex_hull(const Places& points);

/// The greatest distance between two points of the hull. Its square must not overflow.
double diameter(const Hull& hull);

}  // namespace knotwork
