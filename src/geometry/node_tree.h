// A balanced k-d tree without pointers, for finding the nearest neighbours of its own nodes.
//
// The nodes are reordered so that each branch holds a contiguous range of positions. Branch 1 is
// the root. Branch b is split at the median of its widest axis into 2b and 2b + 1. The ranges thus
// depend only on the count of nodes, and the tree can be stored as a permutation and some boxes.
#pragma once

#include <bit>
#include <cstdint>
#include <optional>
#include <vector>

#include "base/buffer.h"
#include "base/interval.h"
#include "geometry/places.h"

namespace knotwork {

struct TreeShape {
  /// In d dimensions a leaf has from 4d to 8d nodes, unless there are fewer in all. The boxes of
  /// all the branches, at 2d numbers each, then take no more than one number for each node.
  TreeShape(Index dimension, Index nodes)
      : count(nodes),
        leaves(static_cast<Index>(
            std::bit_floor<std::size_t>(std::max<Index>(nodes / (4 * dimension), 1)))) {}

  [[nodiscard]] Index branches() const { return 2 * leaves - 1; }
  [[nodiscard]] bool is_leaf(Index branch) const { return branch >= leaves; }

  /// The positions of a branch's nodes.
  [[nodiscard]] Range range(Index branch) const {
    const auto first_of_depth = std::bit_floor<std::uint64_t>(branch);
    const int depth = std::countr_zero(first_of_depth);
    const Index rank = branch - static_cast<Index>(first_of_depth);
    return {rank * count >> depth, (rank + 1) * count >> depth};
  }

  Index count;
  Index leaves;
};

/// A neighbour. They are ordered by distance, and then by number.
struct NearNode {
  double square;        ///< The squared distance.
  ShortIndex number;    ///< In the order in which the nodes were given.
  ShortIndex position;  ///< In the tree's order.

  friend bool operator<(const NearNode& a, const NearNode& b) {
    return a.square != b.square ? a.square < b.square : a.number < b.number;
  }
};

/// The offsets u from a node with u . axis > margin + cosine |u|. The axis is a unit vector.
struct Cone {
  std::span<const double> axis;
  double cosine;
  double margin;
};

class NodeTree {
 public:
  /// It needs one or more finite nodes, and keeps a copy of them.
  explicit NodeTree(const Places& nodes);

  [[nodiscard]] const TreeShape& shape() const { return shape_; }
  [[nodiscard]] ShortIndex number(Index position) const { return numbers_[position]; }
  [[nodiscard]] const double* place(Index position) const {
    return &places_[position * dimension_];
  }
  [[nodiscard]] Interval extent(Index axis) const { return boxes_[dimension_ + axis]; }

  /// Finds the other nodes whose squared distance from the node at `position` is at most `limit`,
  /// nearest first. Only the nearest `most` are kept.
  void find_near(Index position, double limit, Index most, std::vector<NearNode>& found) const;

  /// The nearest node within a cone whose tip is the node at `position`.
  [[nodiscard]] std::optional<NearNode> nearest_within(Index position, const Cone& cone) const;

 private:
  void search_cone(Index branch, const double* tip, const Cone& cone,
                   std::optional<NearNode>& best) const;

  struct Key {
    double coordinate;
    ShortIndex number;
  };

  void split(const Places& nodes, Index branch, std::span<Key> all_keys);

  Index dimension_;
  TreeShape shape_;
  Buffer<ShortIndex> numbers_;
  Buffer<double> places_;
  Buffer<Interval> boxes_;  ///< The bounding box of each branch, an interval for each axis.
};

}  // namespace knotwork
