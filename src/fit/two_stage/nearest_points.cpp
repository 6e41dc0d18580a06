#include "fit/two_stage/nearest_points.h"

#include "base/parallel.h"

namespace knotwork {
namespace {

// Ranges are halved down to this size. Node k of a cell's tree has children 2k and 2k + 1, so a
// tree has fewer nodes than an eighth of its points, and can start at an eighth of its first.
constexpr Index leaf_size = 32;
constexpr Index points_per_node = leaf_size / 4;

constexpr std::array<Range, 2> halves(Range range) {
  const Index middle = range.first + range.size() / 2;
  return {Range{range.first, middle}, Range{middle, range.end}};
}

}  // namespace

NearestPoints::NearestPoints(CellPoints& points)
    : points_(points), trees_(points.size() / points_per_node + 1) {
  const auto [columns, rows] = points.cells();
  Level cells = {columns, rows, Buffer<Bounds>(columns * rows)};
  parallel_for(rows, threads_for(2.0 * static_cast<double>(points.size() + cells.bounds.size())),
               [&](Index row, int /*worker*/) {
                 for (Index column = 0; column < cells.columns; ++column) {
                   const Range range = points.in_cells({column, column + 1}, row);
                   cells.bounds[row * cells.columns + column] =
                       build_tree(points.data(), range, range.first / points_per_node, 1);
                 }
               });
  pyramid_.push_back(std::move(cells));

  while (pyramid_.back().bounds.size() > 1) {
    const Level& below = pyramid_.back();
    Level level = {divide_up(below.columns, 2), divide_up(below.rows, 2), {}};
    level.bounds = Buffer<Bounds>(level.columns * level.rows, Bounds());
    for (Index row = 0; row < below.rows; ++row) {
      for (Index column = 0; column < below.columns; ++column) {
        level.bounds[row / 2 * level.columns + column / 2].include(
            below.bounds[row * below.columns + column]);
      }
    }
    pyramid_.push_back(std::move(level));
  }
}

Bounds NearestPoints::build_tree(CellPoint* points, Range range, Index root, Index node) {
  Bounds bounds;
  for (Index i = range.first; i < range.end; ++i) bounds.include(points[i]);
  if (range.size() <= leaf_size) return bounds;

  const std::array<Range, 2> parts = halves(range);
  const auto longer = bounds.u.length() >= bounds.v.length() ? &CellPoint::u : &CellPoint::v;
  std::ranges::nth_element(points + range.first, points + parts[1].first, points + range.end, {},
                           longer);
  for (Index side = 0; side < 2; ++side) {
    trees_[root + 2 * node + side] = build_tree(points, parts[side], root, 2 * node + side);
  }
  return bounds;
}

/// Depth first, the nearer branch before the farther. A branch that can at best tie with the
/// farthest neighbour so far is skipped, so duplicate points cost nothing.
class NearestPoints::Search {
 public:
  Search(const NearestPoints& tree, Place centre, Index count, std::vector<Neighbour>& heap)
      : tree_(tree), centre_(centre), count_(count), heap_(heap) {}

  void visit_block(Index level, Index column, Index row) {
    if (level == 0) {
      const Range range = tree_.points_.in_cells({column, column + 1}, row);
      visit_range(range, range.first / points_per_node, 1);
      return;
    }
    const Level& below = tree_.pyramid_[level - 1];
    std::array<double, 4> distances = {};
    for (Index k = 0; k < 4; ++k) {
      const Index i = 2 * column + k % 2;
      const Index j = 2 * row + k / 2;
      distances[k] = i < below.columns && j < below.rows
                         ? below.bounds[j * below.columns + i].square_distance(centre_)
                         : Bounds::infinity;
    }
    while (true) {
      const Index k = std::ranges::min_element(distances) - distances.begin();
      if (std::exchange(distances[k], Bounds::infinity) >= limit_) return;
      visit_block(level - 1, 2 * column + k % 2, 2 * row + k / 2);
    }
  }

 private:
  void visit_range(Range range, Index root, Index node) {
    if (range.size() <= leaf_size) {
      for (Index i = range.first; i < range.end; ++i) offer(i);
      return;
    }
    const std::array distances = {tree_.trees_[root + 2 * node].square_distance(centre_),
                                  tree_.trees_[root + 2 * node + 1].square_distance(centre_)};
    const Index nearer = distances[1] < distances[0] ? 1 : 0;
    for (const Index side : {nearer, 1 - nearer}) {
      if (distances[side] < limit_) visit_range(halves(range)[side], root, 2 * node + side);
    }
  }

  void offer(Index number) {
    const double square = centre_.square_distance(tree_.points_.data()[number]);
    if (square >= limit_) return;
    if (std::ssize(heap_) == count_) {
      std::pop_heap(heap_.begin(), heap_.end());
      heap_.pop_back();
    }
    heap_.push_back({square, static_cast<ShortIndex>(number)});
    std::push_heap(heap_.begin(), heap_.end());
    if (std::ssize(heap_) == count_) limit_ = heap_.front().square_distance;
  }

  const NearestPoints& tree_;
  Place centre_;
  Index count_;
  std::vector<Neighbour>& heap_;
  double limit_ = Bounds::infinity;
};

void NearestPoints::select(Place centre, Index count, std::vector<Neighbour>& heap,
                           Selection& selection) const {
  heap.clear();
  Search(*this, centre, count, heap).visit_block(std::ssize(pyramid_) - 1, 0, 0);
  std::ranges::transform(heap, selection.reserve(count), &Neighbour::number);
  selection.keep(count);
}

}  // namespace knotwork
