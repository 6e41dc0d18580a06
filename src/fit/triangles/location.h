// Finds where points lie in a mesh, by walking from each one's triangle to the next one's.
#pragma once

#include <bit>
#include <cstdint>

#include "fit/triangles/mesh.h"

namespace knotwork {

/// The nodes whose weighted mean is the point, or else the nearest point of the hull. They are in
/// an order that does not depend on how they were found.
struct Location {
  int count;  ///< 1 at a node, 2 on an edge, and 3 within a triangle, where they run anticlockwise.
  std::array<Index, 3> nodes;
  std::array<double, 3> weights;
  bool is_outside = false;  ///< By more than rounding error.
};

/// An edge of the last triangle, from which the next walk may start. Any numbers will do.
struct MeshHint {
  Index from = 0;
  Index to = 0;
};

class MeshWalk {
 public:
  KNOTWORK_ALWAYS_INLINE MeshWalk(const Mesh& mesh, MeshHint hint) : mesh_(mesh) { enter(hint); }

  /// Returns false if the mesh is damaged. `request(node)` is a chance to prefetch what will be
  /// needed at a node.
  template <class Request>
  KNOTWORK_ALWAYS_INLINE bool locate(Point p, Location& at, Request request) {
    const Ending ending = walk(p, short_walk, request);
    if (ending != Ending::inside) return locate_otherwise(p, ending, at);
    weigh_corners(p, at);
    return true;
  }

  [[nodiscard]] MeshHint hint() const { return {nodes_[0], nodes_[1]}; }
  [[nodiscard]] Index last_read() const { return mesh_.last_read(); }

 private:
  enum class Ending { inside, on_side, at_hull, lost };

  /// A walk from the last point gives way to a fresh start after this many triangles.
  static constexpr Index short_walk = 16;

  /// Stands in the triangle to the left of an edge, if there is one.
  KNOTWORK_ALWAYS_INLINE void enter(MeshHint edge) {
    is_lost_ = !mesh_.has_node(edge.from) || !mesh_.has_node(edge.to);
    if (is_lost_) return;
    nodes_ = {edge.from, edge.to, mesh_.third_node(edge.from, edge.to, true)};
    is_lost_ = nodes_[2] < 0;
    if (is_lost_) return;
    places_ = {mesh_.place(nodes_[0]), mesh_.place(nodes_[1]), mesh_.place(nodes_[2])};
  }

  /// Crosses sides that have the point beyond them. Where there are two it tosses a coin, since
  /// any fixed rule can circle for ever among triangles that are not Delaunay's.
  template <class Request>
  KNOTWORK_ALWAYS_INLINE Ending walk(Point p, Index most_steps, Request request) {
    if (is_lost_) return Ending::lost;
    for (std::uint64_t coin = 1; most_steps-- > 0;) {
      const std::array turns = turns_to(p);
      const unsigned beyond = static_cast<unsigned>(turns[0] < 0) |
                              static_cast<unsigned>(turns[1] < 0) << 1 |
                              static_cast<unsigned>(turns[2] < 0) << 2;
      if (beyond == 0)
        return (turns[0] & turns[1] & turns[2]) != 0 ? Ending::inside : Ending::on_side;
      coin = coin * 6364136223846793005 + 1442695040888963407;
      const unsigned others = beyond & (beyond - 1) & -static_cast<unsigned>(coin >> 63);
      exit_ = std::countr_zero(others != 0 ? others : beyond);
      const int from = before_corner[exit_];
      const int to = after_corner[exit_];
      // The newest node is the last, and its list is the least likely to have reached the cache.
      const Index third =
          mesh_.third_node(nodes_[exit_ == 1 ? 0 : 1], nodes_[exit_ == 2 ? 0 : 2], exit_ != 0);
      if (third < 0) return third == MeshReader::beyond_hull ? Ending::at_hull : Ending::lost;
      request(third);
      mesh_.request_list(third);
      nodes_ = {nodes_[from], nodes_[to], third};
      places_ = {places_[from], places_[to], mesh_.place(third)};
    }
    return Ending::lost;
  }

  /// For the side opposite each corner: 1 if the point is on the triangle's side of it.
  [[nodiscard]] KNOTWORK_ALWAYS_INLINE std::array<int, 3> turns_to(Point p) const {
    return {orientation(places_[1], places_[2], p), orientation(places_[2], places_[0], p),
            orientation(places_[0], places_[1], p)};
  }

  KNOTWORK_ALWAYS_INLINE void weigh_corners(Point p, Location& at) const {
    const int i = corner_of_least(nodes_);
    const int j = after_corner[i];
    const int k = before_corner[i];
    at = {3, {nodes_[i], nodes_[j], nodes_[k]}, barycentric(places_[i], places_[j], places_[k], p)};
  }

  bool locate_otherwise(Point p, Ending ending, Location& at);
  void start_afresh(Point p);
  bool locate_on_side(Point p, Location& at) const;
  bool locate_on_hull(Point p, Location& at);

  MeshReader mesh_;
  bool is_lost_ = true;
  std::array<Index, 3> nodes_ = {};  ///< Anticlockwise.
  std::array<Point, 3> places_ = {};
  int exit_ = 0;  ///< The corner opposite the side that was last tried.
};

}  // namespace knotwork
