// Exact tests on points of the plane. Each is tried in floating point, with the error bounds of
// J. R. Shewchuk, Discrete Comput. Geom. 18 (1997) 305-363, and done again exactly if in doubt.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>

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
inline double reach_of(Point a) { return std::max(std::abs(a.x), std::abs(a.y)); }

/// More than underflow can lose from a few products.
constexpr double underflow_margin = 1e-300;

int exact_orientation(Point a, Point b, Point c);
bool is_exactly_in_circle(Point a, Point b, Point c, Point p);

/// 1 if a, b and c run anticlockwise, -1 if clockwise, and 0 if they are on a line or not finite.
inline int orientation(Point a, Point b, Point c) {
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
  const auto size = [](Point s, Point t) { return std::abs(s.x * t.y) + std::abs(s.y * t.x); };
  const double doubt = 1.2e-15 * (uu * size(v, w) + vv * size(w, u) + ww * size(u, v)) +
                       underflow_margin * (1 + uu + vv + ww);
  if (std::abs(determinant) > doubt) return determinant > 0;
  return is_exactly_in_circle(a, b, c, p);
}

/// The weights of the corners that give a point inside a triangle, however thin that is.
std::array<double, 3> barycentric(const std::array<Point, 3>& corners, Point p);

}  // namespace knotwork
