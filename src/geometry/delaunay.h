// The Delaunay triangulation of points in the plane: the one in which no point lies inside the
// circle through the corners of any triangle.
#pragma once

#include <cstdint>
#include <span>
#include <variant>

#include "base/buffer.h"

namespace knotwork {

/// The neighbours of each node, anticlockwise, with nodes counted from 1. The list of a node on the
/// hull starts with the next node round the hull, and ends with 0. Any other list starts with its
/// lowest number.
struct NeighbourLists {
  Buffer<std::uint32_t> entries;
  Buffer<std::uint32_t> ends;  ///< Where each list ends in `entries`.

  [[nodiscard]] std::span<const std::uint32_t> of(Index node) const {
    return entries.span().first(ends[node]).subspan(node == 0 ? 0 : ends[node - 1]);
  }
};

struct EqualNodes {
  Index first;
  Index second;
};
struct CollinearNodes {};

/// It needs three or more finite points. Cocircular ties are broken by the coordinates alone, so
/// the triangles do not depend on the order of the points.
std::variant<NeighbourLists, EqualNodes, CollinearNodes> triangulate(std::span<const double> x,
                                                                     std::span<const double> y);

}  // namespace knotwork
