// Points of the plane, and exact tests on them. With u = a - p, v = b - p and w = c - p,
//
//   p lies to the left of the line from a to b   if  u x v > 0,
//   p lies inside the circle through a, b and c  if  |u|^2 v x w + |v|^2 w x u + |w|^2 u x v > 0.
//
// Each determinant is first computed in floating point. If it is smaller than the bound on its
// rounding error (J. R. Shewchuk, Discrete Comput. Geom. 18 (1997) 305-363), it is computed
// exactly.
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

/// The sum of the magnitudes of the terms of cross(a, b), to which its error is proportional.
inline double size_of_cross(Point a, Point b) { return std::abs(a.x * b.y) + std::abs(a.y * b.x); }

inline double max_norm(Point a) { return std::max(std::abs(a.x), std::abs(a.y)); }

/// The next and the previous corner of a triangle.
constexpr std::array<int, 3> after_corner = {1, 2, 0};
constexpr std::array<int, 3> before_corner = {2, 0, 1};

/// The index of the least of three values, the lowest on a tie. Branch-free, as the outcome is
/// unpredictable.
template <class Number>
int corner_of_least(const std::array<Number, 3>& values) {
  const int lower = static_cast<int>(values[1] < values[0]);
  return lower + (2 - lower) * static_cast<int>(values[2] < std::min(values[0], values[1]));
}

/// Added to each error bound. It exceeds what underflow can take from a few products.
constexpr double underflow_margin = 1e-300;

/// The exact forms of the functions below. The areas are those of pbc, pca and pab, times a common
/// factor that keeps them in range.
int exact_orientation(Point a, Point b, Point c);
bool is_exactly_in_circle(Point a, Point b, Point c, Point p);
std::array<double, 3> scaled_exact_areas(Point a, Point b, Point c, Point p);

/// 1 if a, b and c run anticlockwise, -1 if clockwise, and 0 if they are on a line or not finite.
KNOTWORK_ALWAYS_INLINE inline int orientation(Point a, Point b, Point c) {
  const double left = (a.x - c.x) * (b.y - c.y);
  const double right = (a.y - c.y) * (b.x - c.x);
  constexpr double rounding = 3.4e-16;  // just above Shewchuk's 3 * 2^-53
  const double doubt = rounding * (std::abs(left) + std::abs(right)) + underflow_margin;
  if (std::abs(left - right) > doubt) return left > right ? 1 : -1;
  return exact_orientation(a, b, c);
}

/// Whether p is inside the circle through a, b and c, which run anticlockwise. If all four lie on
/// one circle, the last in the order of (x, y) counts as just outside the circle of the other
/// three. This symbolic perturbation makes the Delaunay triangulation unique.
inline bool is_in_circle(Point a, Point b, Point c, Point p) {
  const Point u = a - p;
  const Point v = b - p;
  const Point w = c - p;
  const double uu = dot(u, u);
  const double vv = dot(v, v);
  const double ww = dot(w, w);
  const double determinant = uu * cross(v, w) + vv * cross(w, u) + ww * cross(u, v);
  constexpr double rounding = 1.2e-15;  // just above Shewchuk's 10 * 2^-53
  const double doubt =
      rounding * (uu * size_of_cross(v, w) + vv * size_of_cross(w, u) + ww * size_of_cross(u, v)) +
      underflow_margin * (1 + uu + vv + ww);
  if (std::abs(determinant) > doubt) return determinant > 0;
  return is_exactly_in_circle(a, b, c, p);
}

/// The s for which from + s (to - from) is the projection of p on the line of an edge. An edge
/// whose square might overflow or underflow is first scaled to unit size.
KNOTWORK_ALWAYS_INLINE inline double share_along(Point from, Point to, Point p) {
  const Point edge = to - from;
  const double square = dot(edge, edge);
  if (1e-100 < square && square < 1e100) return dot(edge, p - from) / square;
  const Point direction = {edge.x / max_norm(edge), edge.y / max_norm(edge)};
  return dot(direction, p - from) / dot(direction, edge);
}

/// The barycentric coordinates of a point inside a triangle, however thin that is. The areas are
/// computed exactly if cancellation would cost them over three digits, or if they near underflow.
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
