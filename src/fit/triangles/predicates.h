// Exact tests on points of the plane. Each is tried in floating point, with the error bounds of
// J. R. Shewchuk, Discrete Comput. Geom. 18 (1997) 305-363, and done again exactly if in doubt.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>

#include "base/system/compiler.h"

namespace knotwork {

struct Point {
  double x;
  double y;

  friend bool operator==(Point, Point) = default;
  friend bool operator<(Point a, Point b) { return a.x != b.x ? a.x < b.x : a.y < b.y; }
  friend Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
  friend Point operator*(double factor, Point a) { return {factor * a.x, factor * a.y}; }
};

inline double dot(Point a, Point b) { return a.x * b.x + a.y * b.y; }
inline double cross(Point a, Point b) { return a.x * b.y - a.y * b.x; }
inline double size_of_cross(Point a, Point b) { return std::abs(a.x * b.y) + std::abs(a.y * b.x); }
inline double reach_of(Point a) { return std::max(std::abs(a.x), std::abs(a.y)); }

/// The corners of a triangle, in turn.
constexpr std::array<int, 3> after_corner = {1, 2, 0};
constexpr std::array<int, 3> before_corner = {2, 0, 1};

/// The first, at a tie. It has no branch, which would be a coin toss.
template <class Number>
int corner_of_least(const std::array<Number, 3>& values) {
  const int lower = static_cast<int>(values[1] < values[0]);
  return lower + (2 - lower) * static_cast<int>(values[2] < std::min(values[0], values[1]));
}

/// More than underflow can lose from a few products.
constexpr double underflow_margin = 1e-300;

int exact_orientation(Point a, Point b, Point c);
bool is_exactly_in_circle(Point a, Point b, Point c, Point p);
std::array<double, 3> scaled_exact_areas(Point a, Point b, Point c, Point p);

/// 1 if a, b and c run anticlockwise, -1 if clockwise, and 0 if they are on a line or not finite.
KNOTWORK_ALWAYS_INLINE inline int orientation(Point a, Point b, Point c) {
  const double left = (a.x - c.x) * (b.y - c.y);
  const double right = (a.y - c.y) * (b.x - c.x);
  const double doubt = 3.4e-16 * (std::abs(left) + std::abs(right)) + underflow_margin;
  if (std::abs(left - right) > doubt) return left > right ? 1 : -1;
  return exact_orientation(a, b, c);
}

/// Whether p is inside the circle through the anticlockwise a, b and c. On the circle, the last of
/// the four in the order of (x, y) counts as a little outside that of the others.
inline bool is_in_circle(Point a, Point b, Point c, Point p) {
  const Point u = a - p;
  const Point v = b - p;
  const Point w = c - p;
  const double uu = dot(u, u);
  const double vv = dot(v, v);
  const double ww = dot(w, w);
  const double determinant = uu * cross(v, w) + vv * cross(w, u) + ww * cross(u, v);
  const double doubt =
      1.2e-15 * (uu * size_of_cross(v, w) + vv * size_of_cross(w, u) + ww * size_of_cross(u, v)) +
      underflow_margin * (1 + uu + vv + ww);
  if (std::abs(determinant) > doubt) return determinant > 0;
  return is_exactly_in_circle(a, b, c, p);
}

/// How far along an edge a point lies, from 0 to 1 if it is abreast of it.
KNOTWORK_ALWAYS_INLINE inline double share_along(Point from, Point to, Point p) {
  const Point edge = to - from;
  const double square = dot(edge, edge);
  if (1e-100 < square && square < 1e100) return dot(edge, p - from) / square;
  const Point direction = {edge.x / reach_of(edge), edge.y / reach_of(edge)};
  return dot(direction, p - from) / dot(direction, edge);
}

/// The weights of the corners that give a point inside a triangle, however thin that is.
KNOTWORK_ALWAYS_INLINE inline std::array<double, 3> barycentric(Point a, Point b, Point c,
                                                                Point p) {
  const Point u = a - p;
  const Point v = b - p;
  const Point w = c - p;
  std::array areas = {std::abs(cross(v, w)), std::abs(cross(w, u)), std::abs(cross(u, v))};
  const double size = size_of_cross(v, w) + size_of_cross(w, u) + size_of_cross(u, v);
  if (!(areas[0] + areas[1] + areas[2] > 1e-3 * size + 1e20 * underflow_margin))
    areas = scaled_exact_areas(a, b, c, p);
  const double share = 1 / (areas[0] + areas[1] + areas[2]);
  return {areas[0] * share, areas[1] * share, areas[2] * share};
}

}  // namespace knotwork
