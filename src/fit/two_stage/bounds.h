#pragma once

#include <limits>

#include "fit/two_stage/cell_points.h"

namespace knotwork {

/// The smallest rectangle around some points. That of no points is infinitely far from everything.
struct Bounds {
  static constexpr double infinity = std::numeric_limits<double>::infinity();

  void include(const Bounds& other) {
    u = {std::min(u.lower, other.u.lower), std::max(u.upper, other.u.upper)};
    v = {std::min(v.lower, other.v.lower), std::max(v.upper, other.v.upper)};
  }
  void include(Place place) { include({{place.u, place.u}, {place.v, place.v}}); }
  void include(const CellPoint& point) { include(Place{point.u, point.v}); }

  [[nodiscard]] bool is_empty() const { return u.lower > u.upper; }
  [[nodiscard]] double area() const { return u.length() * v.length(); }

  [[nodiscard]] double square_distance(Place place) const {
    const double across = std::max(std::max(u.lower - place.u, place.u - u.upper), 0.0);
    const double up = std::max(std::max(v.lower - place.v, place.v - v.upper), 0.0);
    return across * across + up * up;
  }

  [[nodiscard]] double farthest_square_distance(Place place) const {
    const double across = std::max(place.u - u.lower, u.upper - place.u);
    const double up = std::max(place.v - v.lower, v.upper - place.v);
    return across * across + up * up;
  }

  Interval u = {infinity, -infinity};
  Interval v = {infinity, -infinity};
};

}  // namespace knotwork
