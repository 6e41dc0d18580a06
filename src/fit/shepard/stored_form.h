// The layout of a Shepard interpolant in the caller's two arrays. doc/stored-data.md describes it.
#pragma once

#include <cmath>

#include "fit/shepard/node_tree.h"

namespace knotwork {

struct ShepardLayout {
  Index dimension;
  Index count;

  /// Reals: each node's radius and terms in the tree's order, then a corner and a scale for each
  /// axis, then a digest.
  [[nodiscard]] Index record(Index position) const {
    return position * (quadratic_terms(dimension) + 1);
  }
  [[nodiscard]] Index ruler(Index axis) const { return record(count) + 2 * axis; }
  [[nodiscard]] Index real_digest() const { return ruler(dimension); }

  /// Integers: the nodes in the tree's order, a mark, each branch's box, and last the same digest.
  [[nodiscard]] Index mark() const { return count; }
  [[nodiscard]] Index box(Index branch) const { return count + 1 + 2 * dimension * (branch - 1); }
  [[nodiscard]] Index integer_digest() const { return 2 * count; }

  [[nodiscard]] std::int32_t mark_of_format_1() const {
    return static_cast<std::int32_t>(100'000'000 + dimension % 100 * 1'000'000 + count % 1'000'000);
  }
};

/// A coordinate in 31 bits. It never decreases, so a box of such codes holds all that it should.
inline std::int32_t code_of_coordinate(double value, const double* ruler) {
  const double steps = (value - ruler[0]) * ruler[1];
  return steps > 0 ? static_cast<std::int32_t>(std::min(steps, 0x1p31 - 1)) : 0;
}

}  // namespace knotwork
