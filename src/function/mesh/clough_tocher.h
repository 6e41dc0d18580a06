// The cubics that take given values and gradients at the ends of an edge, and at the corners of a
// triangle. Both are written in Bernstein-Bezier form. In barycentric coordinates (r, s, t),
//
//   value = sum over i + j + k = 3 of  3! / (i! j! k!) b_ijk r^i s^j t^k.
//
// The ordinates b at a corner and next to it lie on that corner's tangent plane.
#pragma once

#include "geometry/predicates.h"

namespace knotwork {

/// The tangent plane at a node.
struct Tangent {
  Point place;
  double f;
  Point gradient;

  /// How much the plane rises over a third of the way to another node.
  [[nodiscard]] double step_toward(const Tangent& other) const {
    return dot(1.0 / 3 * gradient, other.place - place);
  }
};

/// Hermite's cubic, at a fraction s of the way from a to b.
inline double along_edge(const Tangent& a, const Tangent& b, double s) {
  const double r = 1 - s;
  return r * r * (r * a.f + 3 * s * (a.f + a.step_toward(b))) +
         s * s * (s * b.f + 3 * r * (b.f + b.step_toward(a)));
}

/// Clough and Tocher's element, at the point with barycentric coordinates `weights`. The triangle
/// is split at its centroid into three parts, with a cubic on each. Part k lies opposite corner k.
KNOTWORK_ALWAYS_INLINE inline double clough_tocher(const std::array<Tangent, 3>& v,
                                                   const std::array<double, 3>& weights) {
  constexpr double third = 1.0 / 3;
  std::array<double, 3> onward;    // the rise toward the next corner
  std::array<double, 3> backward;  // and toward the previous one
  std::array<double, 3> inner;     // the ordinate a third of the way to the centroid
  KNOTWORK_UNROLLED
  for (int i = 0; i < 3; ++i) {
    onward[i] = v[i].step_toward(v[after_corner[i]]);
    backward[i] = v[i].step_toward(v[before_corner[i]]);
    inner[i] = v[i].f + third * (onward[i] + backward[i]);
  }
  // The middle ordinate b_111 of each part makes the normal derivative linear along its outer edge,
  // so that adjoining triangles meet smoothly. `skew` is the offset of the centroid's projection
  // from the midpoint of that edge, as a fraction of its length.
  std::array<double, 3> middle;
  std::array<double, 3> f;
  KNOTWORK_UNROLLED
  for (int k = 0; k < 3; ++k) {
    const int i = after_corner[k];
    const int j = before_corner[k];
    const double skew = third * (share_along(v[i].place, v[j].place, v[k].place) - 0.5);
    middle[k] = 0.5 * (inner[i] + inner[j]) + 0.25 * (onward[i] + backward[j]) +
                skew * ((v[j].f - v[i].f) + 1.5 * (backward[j] - onward[i]));
    f[k] = v[k].f;
  }

  // The point lies in the part opposite its least coordinate. Smoothness across the inner edges
  // fixes the remaining ordinates, and (r, s, t) are its coordinates in that part.
  const int k = corner_of_least(weights);
  const int i = after_corner[k];
  const int j = before_corner[k];
  const double near_i = third * (inner[i] + middle[j] + middle[k]);  // beside the centroid
  const double near_j = third * (inner[j] + middle[k] + middle[i]);
  const double centre =
      third * third * ((inner[0] + inner[1] + inner[2]) + 2 * (middle[0] + middle[1] + middle[2]));
  const double r = weights[i] - weights[k];
  const double s = weights[j] - weights[k];
  const double t = 3 * weights[k];
  return (r * r * (r * f[i] + 3 * (s * (f[i] + onward[i]) + t * inner[i])) +
          s * s * (s * f[j] + 3 * (r * (f[j] + backward[j]) + t * inner[j]))) +
         (t * t * (t * centre + (3 * r * near_i + 3 * s * near_j)) + 6 * r * s * t * middle[k]);
}

}  // namespace knotwork
