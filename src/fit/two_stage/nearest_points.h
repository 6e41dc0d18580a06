#pragma once

#include <vector>

#include "fit/two_stage/bounds.h"

namespace knotwork {

/// Finds the points nearest a place, however the data are spread.
///
/// It is a tree of tight bounding rectangles: above the cells a pyramid that joins them two by two,
/// and within each crowded cell a k-d tree. A general k-d tree library would sort all the points
/// again, which for ordinary data takes several times as long as the whole fit.
class NearestPoints {
 public:
  /// Rearranges the points within crowded cells, and keeps a reference to them.
  explicit NearestPoints(CellPoints& points);

  struct Neighbour {
    double square_distance;
    ShortIndex number;

    bool operator<(const Neighbour& other) const { return square_distance < other.square_distance; }
  };

  /// Selects the `count` nearest, of which there must be as many. `heap` is scratch space.
  void select(Place centre, Index count, std::vector<Neighbour>& heap, Selection& selection) const;

 private:
  struct Level {
    Index columns;
    Index rows;
    Buffer<Bounds> bounds;
  };
  class Search;

  Bounds build_tree(CellPoint* points, Range range, Index root, Index node);

  const CellPoints& points_;
  std::vector<Level> pyramid_;  ///< From the cells upward.
  Buffer<Bounds> trees_;
};

}  // namespace knotwork
