#include "geometry/hull.h"

namespace knotwork {

Hull convex_hull(const Places& points) {
  assert(points.dimension == 2 && points.count >= 1);
  std::vector<Point> sorted(points.count);
  for (Index k = 0; k < points.count; ++k) sorted[k] = {points(k, 0), points(k, 1)};
  std::sort(sorted.begin(), sorted.end());
  Hull hull;
  for (std::vector<Point>* const chain : {&hull.lower, &hull.upper}) {
    for (const Point p : sorted) {
      while (chain->size() > 1 && orientation(chain->end()[-2], chain->back(), p) <= 0)
        chain->pop_back();
      chain->push_back(p);
    }
    std::ranges::reverse(sorted);
  }
  return hull;
}

// Rotating calipers: the farthest pair of points touch two parallel lines that enclose the hull.
// The lines turn through 180 degrees, one along each chain.
double diameter(const Hull& hull) {
  const auto& [lower, upper] = hull;
  assert(!lower.empty() && !upper.empty());
  double square = 0;
  for (std::size_t i = 0, j = 0;;) {
    square = std::max(square, dot(lower[i] - upper[j], lower[i] - upper[j]));
    const bool lower_goes_on = i + 1 < lower.size();
    const bool upper_goes_on = j + 1 < upper.size();
    if (!lower_goes_on && !upper_goes_on) return std::sqrt(square);
    const bool lower_turns_first =
        !upper_goes_on ||
        (lower_goes_on && cross(lower[i + 1] - lower[i], upper[j] - upper[j + 1]) > 0);
    ++(lower_turns_first ? i : j);
  }
}

}  // namespace knotwork
