// The tree is searched depth first, taking the nearer branch first. A branch that can at best tie
// with the farthest neighbour so far is skipped, so duplicate points cost nothing.
#include "fit/two_stage/nearest_points.h"

#include <utility>

#include "base/selection.h"

namespace knotwork {
namespace {

using kernels::Neighbour;

/// Tilted bounds give rounded distances, which must neither hide a point nor spoil a tie.
constexpr double rounding = 1e-12;

double nth_square_distance(std::span<const Neighbour> found, Index n) {
  if (std::ssize(found) <= kernels::short_list) {
    return kernels::active().nth_square_distance(found.data(), std::ssize(found), n);
  }
  std::vector<double> squares(found.size());
  std::ranges::transform(found, squares.begin(), &Neighbour::square_distance);
  place_nth(std::span(squares), n, std::identity());
  return squares[n];
}

}  // namespace

NearestPoints::NearestPoints(const PointTree& tree, Index count)
    : tree_(tree), wanted_(count), found_(2 * count + PointTree::leaf_size) {
  assert(count > 0);
}

double NearestPoints::select(Place centre, Selection& selection) {
  centre_ = centre;
  stops_when_full_ = false;
  double farthest = found_count_ >= wanted_ ? 0 : Bounds::infinity;
  for (const Neighbour& last : std::span(found_).first(found_count_)) {
    farthest = std::max(farthest, centre.square_distance(tree_.points()[last.number]));
  }
  limit_ = 1.000001 * farthest;
  found_count_ = 0;
  visit_block(tree_.top_level(), 0, 0);
  if (found_count_ > wanted_) keep_nearest();
  const std::span<const Neighbour> nearest = std::span(found_).first(wanted_);
  std::ranges::transform(nearest, selection.reserve(wanted_), &Neighbour::number);
  selection.keep(wanted_);
  return std::ranges::max(nearest, {}, &Neighbour::square_distance).square_distance;
}

std::span<const Neighbour> NearestPoints::find_within(Place centre, double radius) {
  centre_ = centre;
  stops_when_full_ = true;
  limit_ = (1 + rounding) * radius * radius;
  found_count_ = 0;
  visit_block(tree_.top_level(), 0, 0);
  return std::span(found_).first(found_count_);
}

void NearestPoints::visit_block(Index level, Index column, Index row) {
  if (level == 0) return visit_branch(tree_.trunk(column, row));
  std::array<double, 4> distances = {};
  for (Index k = 0; k < 4; ++k) {
    const TiltedBounds* const block = tree_.block(level - 1, 2 * column + k % 2, 2 * row + k / 2);
    distances[k] = block != nullptr ? block->square_distance(centre_) : Bounds::infinity;
  }
  while (true) {
    const Index k = std::ranges::min_element(distances) - distances.begin();
    if (std::exchange(distances[k], Bounds::infinity) >= limit_) return;
    visit_block(level - 1, 2 * column + k % 2, 2 * row + k / 2);
  }
}

void NearestPoints::visit_branch(const PointTree::Branch& branch) {
  if (branch.is_leaf()) {
    found_count_ += kernels::active().find_nearer(tree_.points(), branch.points, centre_.u,
                                                  centre_.v, limit_, &found_[found_count_]);
    if (stops_when_full_) {
      if (found_count_ > wanted_) limit_ = 0;
    } else if (found_count_ > wanted_ + wanted_ / 2) {
      keep_nearest();
    }
    return;
  }
  const std::array distances = {tree_.bounds(branch.half(0)).square_distance(centre_),
                                tree_.bounds(branch.half(1)).square_distance(centre_)};
  const Index nearer = distances[1] < distances[0] ? 1 : 0;
  for (const Index side : {nearer, 1 - nearer}) {
    if (distances[side] < limit_) visit_branch(branch.half(side));
  }
}

void NearestPoints::keep_nearest() {
  const std::span<Neighbour> found = std::span(found_).first(found_count_);
  const double last = nth_square_distance(found, wanted_ - 1);
  Index kept = 0;
  for (const Neighbour point : found) {  // branch-free, as the test is unpredictable
    found[kept] = point;
    kept += static_cast<Index>(point.square_distance <= last);
  }
  if (kept > wanted_) {
    move_to_front(found.first(kept), [=](Neighbour point) { return point.square_distance < last; });
  }
  found_count_ = wanted_;
  limit_ = (1 - rounding) * last;
}

}  // namespace knotwork
