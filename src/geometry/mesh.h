// A view of a triangulation that the caller holds. It need not be Delaunay's. It may be damaged,
// and checking all of it would cost more than a search, so each entry is checked as it is read.
#pragma once

#include "base/caller_array.h"
#include "base/system/compiler.h"
#include "geometry/predicates.h"

namespace knotwork {

/// `lists` holds the entries of NeighbourLists (geometry/delaunay.h) from its start, and their ends
/// from position `ends`. `Real` is the type in which the coordinates are stored.
template <class Real>
struct Mesh {
  Index count;
  const Real* x;
  const Real* y;
  CallerIntegers lists;
  Index ends;

  [[nodiscard]] bool has_node(Index node) const { return 0 <= node && node < count; }
  [[nodiscard]] KNOTWORK_ALWAYS_INLINE Point place(Index node) const { return {x[node], y[node]}; }
};

/// Finds neighbours in the lists. In place of a node, it may return one of two negative numbers.
template <class Real>
class MeshReader : public Mesh<Real> {
  using Mesh<Real>::lists;
  using Mesh<Real>::ends;

 public:
  static constexpr Index beyond_hull = -1;
  static constexpr Index damaged = -2;

  explicit MeshReader(const Mesh<Real>& mesh) : Mesh<Real>(mesh) {}

  /// The position in `lists` that was read last, to show where damage was met.
  [[nodiscard]] Index last_read() const { return last_read_; }

  /// The third node of the triangle to the left or the right of the edge from `pivot` to `other`.
  /// It is next to `other` in the pivot's cyclic list. If that list is long, as at the hub of a
  /// fan, the shorter list of the edge's two ends is searched.
  KNOTWORK_ALWAYS_INLINE Index third_node(Index pivot, Index other, bool on_left) {
    Range list = list_of(pivot);
    if (list.size() > 2 * usual_length) {
      if (const Range others = list_of(other); others.size() < list.size()) {
        list = others;
        other = pivot;
        on_left = !on_left;
      }
    }
    const Index at = position_of(other + 1, list);
    if (at >= list.end) return damaged;
    const Index beside = at + 2 * static_cast<Index>(on_left) - 1;
    const Index wraps =
        static_cast<Index>(beside < list.first) - static_cast<Index>(beside == list.end);
    return node_at(beside + wraps * list.size());
  }

  /// The edge from a node to this neighbour has a triangle on its left, even on the hull.
  Index first_neighbour(Index node) {
    const Range list = list_of(node);
    return list.size() > 0 ? node_at(list.first) : damaged;
  }

  /// The next node anticlockwise round the hull, or the one before.
  Index along_hull(Index node, bool onward) {
    const Range list = list_of(node);
    if (list.size() == 0 || node_at(list.end - 1) != beyond_hull) return damaged;
    return node_at(onward ? list.first : list.end - 2);
  }

  /// If a node has very many neighbours, this finds by bisection the last of them that comes before
  /// the direction of p. The triangle to the left of the edge to that neighbour faces p.
  Index spoke_before(Index hub, Point p) {
    Range list = list_of(hub);
    if (list.size() <= 4 * usual_length) return damaged;
    if (node_at(list.end - 1) == beyond_hull) list.end -= 2;
    const Index first = node_at(list.first);
    if (first < 0) return damaged;
    const Point centre = this->place(hub);
    const auto is_late = [&](Point q) { return orientation(centre, this->place(first), q) < 0; };
    while (list.size() > 1) {
      const Index middle = list.first + list.size() / 2;
      const Index node = node_at(middle);
      if (node < 0) return damaged;
      const Point q = this->place(node);
      const bool is_before = is_late(q) == is_late(p) ? orientation(centre, q, p) > 0 : is_late(p);
      (is_before ? list.first : list.end) = middle;
    }
    return node_at(list.first);
  }

  KNOTWORK_ALWAYS_INLINE void prefetch_list(Index node) const {
    prefetch(lists.address(std::clamp<Index>(lists[ends + node], 3, ends) - 3));
  }

 private:
  /// A node has six neighbours on average, and few have more than this.
  static constexpr Index usual_length = 8;

  /// The positions of a node's list, or an empty range if its bounds are damaged.
  KNOTWORK_ALWAYS_INLINE Range list_of(Index node) {
    assert(this->has_node(node));
    last_read_ = ends + node;
    const Range list = {node == 0 ? 0 : lists[last_read_ - 1], lists[last_read_]};
    if (0 <= list.first && list.first < list.end && list.end <= ends && list.size() >= 3)
      return list;
    if (list.first < 0 || list.first > ends) --last_read_;
    return {0, 0};
  }

  /// The position of an entry in a list, or one at or past the list's end if it is absent. Stopping
  /// at the entry would cost a mispredicted branch, so a fixed number are compared first. They may
  /// run past the list, but stay in the array if there are at least as many ends after it.
  [[nodiscard]] KNOTWORK_ALWAYS_INLINE Index position_of(Index entry, Range list) const {
    Index at = list.first;
    if (this->count >= usual_length) at += lists.template count_before<usual_length>(entry, at);
    while (at < list.end && lists[at] != entry) ++at;
    return at;
  }

  KNOTWORK_ALWAYS_INLINE Index node_at(Index position) {
    last_read_ = position;
    const Index number = lists[position];
    return 0 <= number && number <= this->count ? number - 1 : damaged;
  }

  Index last_read_ = 0;
};

}  // namespace knotwork
