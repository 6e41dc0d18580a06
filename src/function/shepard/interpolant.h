// Shepard's interpolant, as modified by Franke and Nielson and by Renka. Each node x_k has a radius
// of influence R_k, and a quadratic q_k with q_k(x_k) = f_k. With r_k = |x - x_k|,
//
//   Q(x) = sum of w_k q_k(x) / sum of w_k,   where w_k = max(0, 1/r_k - 1/R_k)^2.
//
// A node is said to reach x if r_k < R_k. A k-d tree of boxes finds the nodes that do.
#pragma once

#include <optional>

#include "base/caller_array.h"
#include "geometry/places.h"

namespace knotwork {

/// With u = x - x_k, the terms of q_k - f_k are the products u1 u1, u1 u2, u2 u2, u1 u3 and so on,
/// and then u1 to ud.
constexpr Index product_terms(Index dimension) { return dimension * (dimension + 1) / 2; }
constexpr Index quadratic_terms(Index dimension) { return product_terms(dimension) + dimension; }

/// A node's record is its radius R_k, and then the coefficients of those terms.
constexpr Index record_size(Index dimension) { return 1 + quadratic_terms(dimension); }

/// Turns a coordinate into an integer code of 31 bits, by a ruler: an origin and then a scale. The
/// code never falls as the coordinate rises, so a point in a box has its codes in the box's codes.
inline std::int32_t code_of_coordinate(double value, const double* ruler) {
  const double steps = (value - ruler[0]) * ruler[1];
  return steps > 0 ? static_cast<std::int32_t>(std::min(steps, 0x1p31 - 1)) : 0;
}

/// A view of an interpolant that the caller holds. Its tree has a TreeShape (geometry/node_tree.h).
/// The rulers are finite, with positive scales, but the other arrays may be damaged.
struct Shepard {
  Places nodes;
  const double* f;

  /// From the start, the nodes' numbers in the tree's order, counted from 1. From position `boxes`,
  /// a box for each branch that contains all the points that its nodes reach: the least and the
  /// greatest code on each axis.
  CallerIntegers tree;
  Index boxes;
  const double* records;  ///< In the tree's order.
  const double* rulers;   ///< One for each axis.
};

struct ShepardOutcome {
  std::optional<Index> damaged_number;   ///< A position in the tree whose number is no node's.
  std::optional<Index> damaged_radius;   ///< A position whose radius is not positive.
  std::optional<Index> first_unreached;  ///< The first point that no node reaches.
};

/// Stores Q and then its gradient, for each finite point in turn. They may have overflowed. At a
/// point that no node reaches, Q is the quadratic of the nearest node.
ShepardOutcome evaluate_shepard(const Shepard& shepard, const Places& points, double* results);

/// Q at a point of the plane, where all the nodes share one radius. `terms` has the coefficients of
/// each node in turn. Returns nothing if no node reaches the point.
std::optional<double> evaluate_with_one_radius(const Places& nodes, const double* f,
                                               const double* terms, double radius,
                                               std::array<double, 2> p);

}  // namespace knotwork
