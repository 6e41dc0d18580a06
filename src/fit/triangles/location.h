// Finds where a point lies in a triangulation that the caller holds, as NeighbourLists describes
// it: the lists, and from position 6 m their ends. It need not be Delaunay's, and may be damaged.
#pragma once

#include <optional>

#include "base/caller_array.h"
#include "base/system/compiler.h"
#include "fit/triangles/predicates.h"

namespace knotwork {

struct Mesh {
  Index count;
  CallerReals x;
  CallerReals y;
  CallerIntegers lists;

  [[nodiscard]] KNOTWORK_ALWAYS_INLINE Point place(Index node) const { return {x[node], y[node]}; }
};

/// The nodes whose weighted mean is the point, or else the nearest point of the hull. They are in
/// an order that does not depend on how they were found.
struct Location {
  int count;  ///< 1 at a node, 2 on an edge, and 3 within a triangle, where they run anticlockwise.
  std::array<Index, 3> nodes;
  std::array<double, 3> weights;
  bool is_outside = false;  ///< By more than rounding error.
};

/// An edge of the last triangle, from which the next search may start. Any numbers will do.
struct MeshHint {
  Index from = 0;
  Index to = 0;
};

/// Nothing if the mesh is damaged. `culprit` is then the entry of the lists that was read last.
std::optional<Location> locate(const Mesh& mesh, Point p, MeshHint& hint, Index& culprit);

}  // namespace knotwork
