// A k-d tree without pointers. Branch 1 is the root, and branch b splits at its median into 2b and
// 2b + 1, so the shape follows from the count of nodes and an evaluator can know it too.
#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include "base/buffer.h"
#include "base/interval.h"
#include "fit/shepard/places.h"

namespace knotwork {

struct TreeShape {
  /// A leaf has at least 4d nodes, so that the boxes of all the branches fit in an entry a node.
  TreeShape(Index dimension, Index nodes)
      : count(nodes),
        leaves(static_cast<Index>(std::bit_floor<std::size_t>(nodes / (4 * dimension)))) {
    leaves = std::max<Index>(leaves, 1);
  }

  [[nodiscard]] bool is_leaf(Index branch) const { return branch >= leaves; }

  /// The positions of its nodes, in the tree's order.
  [[nodiscard]] Range range(Index branch) const {
    const auto first_of_depth = std::bit_floor<std::uint64_t>(branch);
    const int depth = std::countr_zero(first_of_depth);
    const Index rank = branch - static_cast<Index>(first_of_depth);
    return {rank * count >> depth, (rank + 1) * count >> depth};
  }

  Index count;
  Index leaves;
};

struct NearNode {
  double square;  ///< Of its distance.
  ShortIndex number;
  ShortIndex position;

  friend bool operator<(const NearNode& a, const NearNode& b) {
    return a.square != b.square ? a.square < b.square : a.number < b.number;
  }
};

class NodeTree {
 public:
  explicit NodeTree(const Places& nodes);

  [[nodiscard]] const TreeShape& shape() const { return shape_; }
  [[nodiscard]] ShortIndex number(Index position) const { return numbers_[position]; }
  [[nodiscard]] const double* place(Index position) const {
    return &places_[position * dimension_];
  }
  [[nodiscard]] Interval extent(Index axis) const { return boxes_[dimension_ + axis]; }

  /// The other nodes whose squared distances from one are at most `limit`, nearest first. If there
  /// are more than `most`, only that many.
  void find_near(Index position, double limit, Index most, std::vector<NearNode>& found) const;

 private:
  struct Key {
    double coordinate;
    ShortIndex number;
  };

  void split(const Places& nodes, Index branch, std::span<Key> all_keys);

  Index dimension_;
  TreeShape shape_;
  Buffer<ShortIndex> numbers_;
  Buffer<double> places_;
  Buffer<Interval> boxes_;  ///< For each branch, each axis.
};

}  // namespace knotwork
