// A triangulation that the caller holds, as NeighbourLists describes it: the lists, and from
// position 6 m their ends. It need not be Delaunay's, and may be damaged.
#pragma once

#include "base/caller_array.h"
#include "base/system/compiler.h"
#include "fit/triangles/predicates.h"

namespace knotwork {

struct Mesh {
  Index count;
  CallerReals x;
  CallerReals y;
  CallerIntegers lists;

  [[nodiscard]] bool has_node(Index node) const { return 0 <= node && node < count; }
  [[nodiscard]] KNOTWORK_ALWAYS_INLINE Point place(Index node) const { return {x[node], y[node]}; }
};

/// Finds neighbours in the lists, and checks each entry as it reads it. Where it should give a
/// node, it may give one of the two negative numbers instead.
class MeshReader : public Mesh {
 public:
  static constexpr Index beyond_hull = -1;
  static constexpr Index damaged = -2;

  explicit MeshReader(const Mesh& mesh) : Mesh(mesh) {}

  /// The entry of the lists that was read last.
  [[nodiscard]] Index last_read() const { return last_read_; }

  /// The third node of the triangle on the edge from `pivot` to `other`: on its left, or its right.
  /// It reads the pivot's list, unless that is long and the other is not.
  KNOTWORK_ALWAYS_INLINE Index third_node(Index pivot, Index other, bool on_left) {
    Range list = list_of(pivot);
    if (list.size() > 2 * usual_length && list_of(other).size() < list.size()) {
      list = list_of(other);
      other = pivot;
      on_left = !on_left;
    }
    const Index at = position_of(other + 1, list);
    if (at >= list.end) return damaged;
    const Index beside = at + 2 * static_cast<Index>(on_left) - 1;
    const Index turns =
        static_cast<Index>(beside < list.first) - static_cast<Index>(beside == list.end);
    return node_at(beside + turns * list.size());
  }

  /// The one that has a triangle on its left, even on the hull.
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

  /// Starts to fetch a node's list into the cache.
  KNOTWORK_ALWAYS_INLINE void request_list(Index node) const {
    lists.request(std::clamp<Index>(lists[6 * count + node], 3, 6 * count) - 3);
  }

 private:
  /// Few lists are longer.
  static constexpr Index usual_length = 8;

  /// Empty if it is damaged.
  KNOTWORK_ALWAYS_INLINE Range list_of(Index node) {
    last_read_ = 6 * count + node;
    const Range list = {node == 0 ? 0 : lists[last_read_ - 1], lists[last_read_]};
    if (0 <= list.first && list.first < list.end && list.end <= 6 * count && list.size() >= 3)
      return list;
    if (list.first < 0 || list.first > 6 * count) --last_read_;
    return {0, 0};
  }

  /// Beyond the list if the entry is not in it. A search that stopped on finding the entry would
  /// end in a mispredicted branch, so this one looks at a fixed number, even past the list's end.
  [[nodiscard]] KNOTWORK_ALWAYS_INLINE Index position_of(Index entry, Range list) const {
    Index at = list.first;
    if (count >= usual_length) at += lists.count_before<usual_length>(entry, at);
    while (at < list.end && lists[at] != entry) ++at;
    return at;
  }

  KNOTWORK_ALWAYS_INLINE Index node_at(Index position) {
    last_read_ = position;
    const Index number = lists[position];
    return 0 <= number && number <= count ? number - 1 : damaged;
  }

  Index last_read_ = 0;
};

}  // namespace knotwork
