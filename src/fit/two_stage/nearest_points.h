#pragma once

#include <vector>

#include "fit/two_stage/point_tree.h"

namespace knotwork {

/// Finds the points nearest one place after another. Each search starts from what the last one
/// found, so neighbouring places should come together.
class NearestPoints {
 public:
  /// For select(), the tree must hold at least `count` points.
  NearestPoints(const PointTree& tree, Index count);

  /// Returns the squared distance of the farthest that it selects.
  double select(Place centre, Selection& selection);

  /// The points of a disc. If they are more than `count`, the search stops as soon as it has found
  /// more than that, near the centre. The list lasts until the next search.
  std::span<const kernels::Neighbour> find_within(Place centre, double radius);

 private:
  void visit_block(Index level, Index column, Index row);
  void visit_branch(const PointTree::Branch& branch);
  void keep_nearest();

  const PointTree& tree_;
  Index wanted_;
  bool stops_when_full_ = false;
  Place centre_ = {};
  double limit_ = 0;  ///< The squared distance at which a point is of no interest.
  std::vector<kernels::Neighbour> found_;
  Index found_count_ = 0;
};

}  // namespace knotwork
