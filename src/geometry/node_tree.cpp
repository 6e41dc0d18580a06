#include "geometry/node_tree.h"

#include <cmath>
#include <limits>

#include "base/parallel.h"
#include "base/selection.h"

namespace knotwork {
namespace {

/// Sorts the first `count` neighbours, and keeps the nearest `most`. A comparison sort of a short
/// list spends its time on mispredicted branches. So each neighbour's rank is found by counting the
/// lesser keys, where a key is the leading bits of the squared distance and then the index. An
/// insertion sort mends the few that those bits fail to separate.
void keep_nearest(std::vector<NearNode>& found, Index count, Index most) {
  constexpr int short_list = 128;
  if (count > short_list) {
    std::sort(found.begin(), found.begin() + count);
  } else {
    std::array<NearNode, short_list> given;
    std::array<std::int32_t, short_list> keys;
    for (int i = 0; i < count; ++i) {
      given[i] = found[i];
      keys[i] =
          static_cast<std::int32_t>(std::bit_cast<std::int64_t>(found[i].square) >> 39 << 7) + i;
    }
    constexpr int together = 8;
    std::fill(keys.begin() + count, keys.begin() + round_up(count, together), 0);
    for (Index first = 0; first < count; first += together) {
      std::array<std::int32_t, together> ranks = {};
      for (Index j = 0; j < count; ++j) {
        for (int k = 0; k < together; ++k)
          ranks[k] += static_cast<std::int32_t>(keys[j] < keys[first + k]);
      }
      for (Index i = first; i < std::min(first + together, count); ++i)
        found[ranks[i - first]] = given[i];
    }
    for (Index i = 1; i < count; ++i) {
      for (Index j = i; j > 0 && found[j] < found[j - 1]; --j) std::swap(found[j], found[j - 1]);
    }
  }
  found.resize(std::min(count, most));
}

}  // namespace

NodeTree::NodeTree(const Places& nodes)
    : dimension_(nodes.dimension),
      shape_(dimension_, short_count(nodes.count)),
      numbers_(nodes.count),
      places_(array_size(nodes.count, dimension_)),
      boxes_(2 * shape_.leaves * dimension_) {
  assert(nodes.count >= 1);
  Buffer<Key> keys(nodes.count);
  for (Index k = 0; k < nodes.count; ++k) keys[k].number = static_cast<ShortIndex>(k);
  for (Index first = 1; first <= shape_.leaves; first *= 2) {
    parallel_ranges(first, threads_for(nodes.count * cost::select_point, first), [&](Range part) {
      for (Index k = part.first; k < part.end; ++k) split(nodes, first + k, keys.span());
    });
  }
}

// Equal coordinates are ordered by number, so that the tree does not depend on the standard
// library.
void NodeTree::split(const Places& nodes, Index branch, std::span<Key> all_keys) {
  const Range range = shape_.range(branch);
  const std::span<Key> keys = all_keys.subspan(range.first, range.size());
  Interval* const box = &boxes_[branch * dimension_];
  Index widest = 0;
  for (Index axis = 0; axis < dimension_; ++axis) {
    box[axis] = nodes.extent(axis, keys, [](const Key& key) { return key.number; });
    if (box[axis].length() > box[widest].length()) widest = axis;
  }
  if (shape_.is_leaf(branch)) {
    std::ranges::sort(keys, {}, &Key::number);
    for (Index i = range.first; i < range.end; ++i) {
      numbers_[i] = all_keys[i].number;
      for (Index axis = 0; axis < dimension_; ++axis)
        places_[i * dimension_ + axis] = nodes(numbers_[i], axis);
    }
    return;
  }
  for (Key& key : keys) key.coordinate = nodes(key.number, widest);
  std::nth_element(keys.begin(), keys.begin() + shape_.range(2 * branch).size(), keys.end(),
                   [](const Key& a, const Key& b) {
                     return a.coordinate != b.coordinate ? a.coordinate < b.coordinate
                                                         : a.number < b.number;
                   });
}

// The search starts in the node's own leaf. It then climbs, searching the sibling of each branch,
// until a branch's box contains the whole ball of the limit. The limit shrinks as nodes are found.
void NodeTree::find_near(Index position, double limit, Index most,
                         std::vector<NearNode>& found) const {
  assert(0 <= position && position < shape_.count && limit >= 0 && most >= 1);
  const double* const centre = place(position);
  Index count = 0;
  const auto scan = [&](auto dimension, Range range) {
    if (std::ssize(found) < count + range.size()) found.resize(2 * (count + range.size()));
    const auto square = [&](Index i) {
      return square_distance(dimension, &places_[i * dimension], centre);
    };
    for_each_passing(
        range, [&](Index i) { return square(i) <= limit; },
        [&](Index i) {
          found[count] = {square(i), numbers_[i], static_cast<ShortIndex>(i)};
          count += static_cast<Index>(i != position);
        });
    if (count <= 2 * most) return;
    std::nth_element(found.begin(), found.begin() + most - 1, found.begin() + count);
    count = most;
    limit = found[most - 1].square;
  };
  with_dimension(dimension_, [&](auto dimension) {
    const auto square_to = [&](Index branch) {
      double square = 0;
      for (Index axis = 0; axis < dimension; ++axis) {
        const Interval side = boxes_[branch * dimension + axis];
        const double gap = std::min(std::max(centre[axis], side.lower), side.upper) - centre[axis];
        square += gap * gap;
      }
      return square;
    };
    Index own = shape_.leaves + ((position + 1) * shape_.leaves - 1) / shape_.count;
    scan(dimension, shape_.range(own));
    struct Pending {
      Index branch;
      double square;
    };
    std::array<Pending, 64> pending;
    const auto holds_ball = [&](Index branch) {
      double gap = std::numeric_limits<double>::infinity();
      for (Index axis = 0; axis < dimension; ++axis) {
        const Interval side = boxes_[branch * dimension + axis];
        gap = std::min(gap, std::min(centre[axis] - side.lower, side.upper - centre[axis]));
      }
      return gap * gap > limit;
    };
    for (; own > 1 && !holds_ball(own); own /= 2) {
      pending[0] = {own ^ 1, square_to(own ^ 1)};
      for (int depth = 1; depth > 0;) {
        const auto [branch, square] = pending[--depth];
        if (square > limit) continue;
        if (shape_.is_leaf(branch)) {
          scan(dimension, shape_.range(branch));
          continue;
        }
        const std::array squares = {square_to(2 * branch), square_to(2 * branch + 1)};
        const int nearer = squares[1] < squares[0] ? 1 : 0;
        pending[depth++] = {2 * branch + 1 - nearer, squares[1 - nearer]};
        pending[depth++] = {2 * branch + nearer, squares[nearer]};
      }
    }
  });
  keep_nearest(found, count, most);
}

std::optional<NearNode> NodeTree::nearest_within(Index position, const Cone& cone) const {
  assert(std::ssize(cone.axis) == dimension_ && cone.cosine >= 0 && cone.margin >= 0);
  std::optional<NearNode> best;
  search_cone(1, place(position), cone, best);
  return best;
}

// A box is passed over if even its nearest point and its farthest advance along the axis, taken
// together, would not do.
void NodeTree::search_cone(Index branch, const double* tip, const Cone& cone,
                           std::optional<NearNode>& best) const {
  const auto bound = [&](auto side_of) {
    double square = 0;
    double advance = 0;
    for (Index j = 0; j < dimension_; ++j) {
      const Interval side = side_of(j);
      const double gap = side.clamp(tip[j]) - tip[j];
      square += gap * gap;
      advance += cone.axis[j] * ((cone.axis[j] > 0 ? side.upper : side.lower) - tip[j]);
    }
    const bool may_do = (!best || square <= best->square) &&
                        advance > cone.margin + std::sqrt(square) * cone.cosine;
    return may_do ? square : std::numeric_limits<double>::infinity();
  };
  if (shape_.is_leaf(branch)) {
    const Range range = shape_.range(branch);
    for (Index i = range.first; i < range.end; ++i) {
      const NearNode node = {bound([&](Index j) {
                               return Interval{place(i)[j], place(i)[j]};
                             }),
                             numbers_[i], static_cast<ShortIndex>(i)};
      if (std::isfinite(node.square) && (!best || node < *best)) best = node;
    }
    return;
  }
  std::array<double, 2> squares;
  for (const int k : {0, 1})
    squares[k] = bound([&](Index j) { return boxes_[(2 * branch + k) * dimension_ + j]; });
  const int nearer = squares[1] < squares[0] ? 1 : 0;
  for (const int k : {nearer, 1 - nearer}) {
    if (std::isfinite(squares[k]) && (!best || squares[k] <= best->square))
      search_cone(2 * branch + k, tip, cone, best);
  }
}

}  // namespace knotwork
