// Locates points in a triangulation, by walking from the triangle of the last point across edges
// that separate it from the next. The tests are exact, so the answer does not depend on the start.
//
// Where nodes are in line only to within rounding, as on the edge of a turned grid, the triangles
// include slivers that span many cells. A sliver is taken to have no width, so a point in it or on
// it belongs to the shortest edge that runs beside it.
#pragma once

#include <bit>
#include <cstdint>

#include "geometry/mesh.h"

namespace knotwork {

/// The point, or the nearest point of the hull, is the sum of weights[k] times the place of
/// nodes[k]. The lowest node comes first, so that rounding errors do not depend on the walk.
struct Location {
  int count;  ///< 1 at a node, 2 on an edge, and 3 within a triangle, where they run anticlockwise.
  std::array<Index, 3> nodes;
  std::array<double, 3> weights;
  bool is_outside = false;  ///< Outside the hull, by more than rounding error.
};

/// A walk starts in the triangle to the left of this edge. If there is no such edge, it starts
/// afresh.
struct MeshEdge {
  Index from = 0;
  Index to = 0;
};

template <class Real>
class MeshWalk {
 public:
  KNOTWORK_ALWAYS_INLINE MeshWalk(const Mesh<Real>& mesh, MeshEdge start) : mesh_(mesh) {
    assert(mesh.count >= 3);
    enter(start);
  }

  /// Returns false if the mesh is damaged. `prefetch_node(node)` is called for each node that the
  /// walk meets, so that the caller can prefetch its values there.
  template <class Prefetch>
  KNOTWORK_ALWAYS_INLINE bool locate(Point p, Location& at, Prefetch prefetch_node) {
    const Ending ending = walk(p, short_walk, prefetch_node);
    return (ending == Ending::inside && weigh_if_stout(p, at)) || locate_otherwise(p, ending, at);
  }

  /// A good start for a later walk.
  [[nodiscard]] MeshEdge last_edge() const { return {nodes_[0], nodes_[1]}; }
  [[nodiscard]] Index last_read() const { return mesh_.last_read(); }

 private:
  enum class Ending { inside, on_side, at_hull, lost };

  /// A walk from the last point gives way to a fresh start after this many triangles.
  static constexpr Index short_walk = 16;

  using Reader = MeshReader<Real>;

  /// Moves to the triangle to the left of an edge. If there is none, the third node is negative.
  KNOTWORK_ALWAYS_INLINE void enter(MeshEdge edge) {
    nodes_[2] = Reader::damaged;
    if (!mesh_.has_node(edge.from) || !mesh_.has_node(edge.to)) return;
    nodes_ = {edge.from, edge.to, mesh_.third_node(edge.from, edge.to, true)};
    if (nodes_[2] < 0) return;
    places_ = {mesh_.place(nodes_[0]), mesh_.place(nodes_[1]), mesh_.place(nodes_[2])};
  }

  /// Crosses sides that have the point beyond them. Where there are two it chooses pseudo-randomly,
  /// since a fixed rule can cycle among triangles that are not Delaunay's.
  template <class Prefetch>
  KNOTWORK_ALWAYS_INLINE Ending walk(Point p, Index most_steps, Prefetch prefetch_node) {
    if (nodes_[2] < 0) return Ending::lost;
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
      // Pivot on the older end of the side, whose list has had longer to reach the cache.
      const Index third =
          mesh_.third_node(nodes_[exit_ == 1 ? 0 : 1], nodes_[exit_ == 2 ? 0 : 2], exit_ != 0);
      if (third < 0) return third == Reader::beyond_hull ? Ending::at_hull : Ending::lost;
      prefetch_node(third);
      mesh_.prefetch_list(third);
      nodes_ = {nodes_[from], nodes_[to], third};
      places_ = {places_[from], places_[to], mesh_.place(third)};
    }
    return Ending::lost;
  }

  /// For the side opposite each corner: 1 if p is on its inner side, 0 if on its line, -1 if
  /// beyond.
  [[nodiscard]] KNOTWORK_ALWAYS_INLINE std::array<int, 3> turns_to(Point p) const {
    return {orientation(places_[1], places_[2], p), orientation(places_[2], places_[0], p),
            orientation(places_[0], places_[1], p)};
  }

  /// The quick path, for a triangle whose height is at least 1/64 of its length. That is no sliver,
  /// and its areas suffer little cancellation.
  KNOTWORK_ALWAYS_INLINE bool weigh_if_stout(Point p, Location& at) const {
    const int i = corner_of_least(nodes_);
    const int j = after_corner[i];
    const int k = before_corner[i];
    const Point u = places_[i] - p;
    const Point v = places_[j] - p;
    const Point w = places_[k] - p;
    const std::array areas = {std::abs(cross(v, w)), std::abs(cross(w, u)), std::abs(cross(u, v))};
    const double area = areas[0] + areas[1] + areas[2];
    if (!(32 * area > dot(u, u) + dot(v, v) + dot(w, w) + 1e22 * underflow_margin)) return false;
    const double share = 1 / area;
    at = {3,
          {nodes_[i], nodes_[j], nodes_[k]},
          {areas[0] * share, areas[1] * share, areas[2] * share}};
    return true;
  }

  // The rarer cases, which are kept out of line.
  bool locate_otherwise(Point p, Ending ending, Location& at);
  Ending walk_far(Point p);
  void start_afresh(Point p);
  bool turn_at_hub(Point p);
  bool locate_inside(Point p, Location& at);
  bool locate_on_side(Point p, Location& at);
  bool locate_on_hull(Point p, Location& at);
  bool pass_slivers(MeshEdge edge, Point p, Location& at);

  Reader mesh_;
  std::array<Index, 3> nodes_ = {};  ///< Anticlockwise.
  std::array<Point, 3> places_ = {};
  int exit_ = 0;  ///< The corner opposite the side that was last tried.
};

}  // namespace knotwork
