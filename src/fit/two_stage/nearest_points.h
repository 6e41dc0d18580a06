#pragma once

#include <vector>

#include "fit/two_stage/point_tree.h"

namespace knotwork {

/// Finds the points nearest one place after another. Each search starts from what the last one
/// found, so neighbouring places should come together.
class NearestPoints {
 public:
  /// The tree must hold at least `count` points.
  NearestPoints(const PointTree& tree, Index count);

  void select(Place centre, Selection& selection);

 private:
  void visit_block(Index level, Index column, Index row);
  void visit_branch(const PointTree::Branch& branch);
  void keep_nearest();

  const PointTree& tree_;
  Index wanted_;
  Place centre_ = {};
  double limit_ = 0;  ///< The squared distance at which a point is of no interest.
  std::vector<kernels::Neighbour> found_;
  Index found_count_ = 0;
};

}  // namespace knotwork
