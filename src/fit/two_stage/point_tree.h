#pragma once

#include <optional>
#include <vector>

#include "fit/two_stage/tilted_bounds.h"

namespace knotwork {

/// Tight rectangles around the points, at every scale: above the cells a pyramid that joins them
/// two by two, and within each crowded cell a tree that halves its points. A general k-d tree
/// library would sort all the points again, which takes several times as long as an ordinary fit.
class PointTree {
 public:
  static constexpr Index leaf_size = 64;

  /// Rearranges the points within crowded cells, and keeps a reference to them.
  explicit PointTree(CellPoints& points);

  /// Some of a cell's points. Branch 1 has them all, and branch k has halves 2k and 2k + 1.
  struct Branch {
    [[nodiscard]] bool is_leaf() const { return points.size() <= leaf_size; }
    [[nodiscard]] Branch half(Index side) const {
      const Index middle = points.first + points.size() / 2;
      return {side == 0 ? Range{points.first, middle} : Range{middle, points.end}, root,
              2 * number + side};
    }

    Range points;
    Index root;  ///< Where the cell's tree is stored.
    Index number;
  };

  [[nodiscard]] const CellPoint* points() const { return points_.data(); }

  /// The blocks of level 0 are the cells, and the top level has one block.
  [[nodiscard]] Index top_level() const { return std::ssize(pyramid_) - 1; }

  /// Null for a block that is empty, or beyond the edge.
  [[nodiscard]] const TiltedBounds* block(Index level, Index column, Index row) const {
    const auto& [columns, rows, blocks] = pyramid_[level];
    if (column >= columns || row >= rows) return nullptr;
    const TiltedBounds& found = blocks[row * columns + column];
    return found.bounds.is_empty() ? nullptr : &found;
  }

  [[nodiscard]] Branch trunk(Index column, Index row) const {
    const Range range = points_.in_cells({column, column + 1}, row);
    return {range, range.first / points_per_branch, 1};
  }

  /// The bounds of a branch other than a trunk. Those of a trunk are its cell's.
  [[nodiscard]] const TiltedBounds& bounds(const Branch& branch) const {
    return branches_[branch.root + branch.number];
  }

 private:
  /// A tree has no more branches than this allows, so each can be stored at its first point.
  static constexpr Index points_per_branch = leaf_size / 4;

  struct Level {
    Index columns;
    Index rows;
    Buffer<TiltedBounds> blocks;
  };

  void add_level();
  [[nodiscard]] std::optional<Frame> band_through(Index column, Index row) const;
  void halve(const Branch& branch, const TiltedBounds& bounds, double shape);
  [[nodiscard]] std::span<CellPoint> members(const Branch& branch) {
    return {points_.data() + branch.points.first, static_cast<std::size_t>(branch.points.size())};
  }

  CellPoints& points_;
  std::vector<Level> pyramid_;
  Buffer<TiltedBounds> branches_;
};

}  // namespace knotwork
