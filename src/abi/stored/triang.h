// TRIANG, the public form of a triangulation of m nodes (doc/stored-data.md). Its first 6m entries
// have room for the lists of neighbours, and its last m say where each list ends.
#pragma once

#include "abi/common/checks.h"
#include "geometry/delaunay.h"
#include "geometry/mesh.h"

namespace knotwork::abi {

constexpr Index triang_entries_per_node = 7;
constexpr Index start_of_triang_ends(Index nodes) { return 6 * nodes; }

/// The unused entries before the ends are cleared, for programs that copy the whole array.
inline void store_triang(const NeighbourLists& lists, Integer* triang) {
  Integer* const ends = triang + start_of_triang_ends(lists.ends.size());
  const auto as_integer = [](std::uint32_t entry) { return static_cast<Integer>(entry); };
  std::fill(std::ranges::transform(lists.entries.span(), triang, as_integer).out, ends, 0);
  std::ranges::transform(lists.ends.span(), ends, as_integer);
}

template <class Stored>
struct StoredMesh {
  Index count;
  const Stored* x;
  const Stored* y;
  const Integer* triang;

  [[nodiscard]] Mesh<Stored> view() const {
    return {count, x, y, triang, start_of_triang_ends(count)};
  }
};

inline Fault triang_damaged(const Integer* triang, Index entry) {
  return {Cause::mesh_damaged, "{} is not a triangulation of these nodes. The search failed at {}.",
          Name{"triang"}, Element{"triang", entry, static_cast<double>(triang[entry]), true}};
}

}  // namespace knotwork::abi
