#pragma once

#include <cstdint>
#include <span>
#include <variant>

#include "base/buffer.h"

namespace knotwork {

/// The neighbours of each node, anticlockwise, with nodes counted from 1. The list of a node on the
/// hull starts at the next one there, and ends with 0. Any other starts at its lowest number.
struct NeighbourLists {
  Buffer<std::uint32_t> entries;
  Buffer<std::uint32_t> ends;  ///< Of each list.

  [[nodiscard]] std::span<const std::uint32_t> of(Index node) const {
    return entries.span().first(ends[node]).subspan(node == 0 ? 0 : ends[node - 1]);
  }
};

struct EqualNodes {
  Index first;
  Index second;
};
struct CollinearNodes {};

/// The Delaunay triangulation of three or more finite points. Ties are broken by the points alone,
/// so their order does not matter.
std::variant<NeighbourLists, EqualNodes, CollinearNodes> triangulate(std::span<const double> x,
                                                                     std::span<const double> y);

}  // namespace knotwork
