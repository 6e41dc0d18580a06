#include "fit/triangles/location.h"

#include <limits>
#include <utility>

namespace knotwork {
namespace {

constexpr Index beyond_hull = -1;
constexpr Index damaged = -2;

/// A walk from the hint gives way to a fresh start after this many triangles.
constexpr Index short_walk = 16;

class Walk {
 public:
  Walk(const Mesh& mesh, Point p, Index& culprit) : mesh_(mesh), p_(p), culprit_(culprit) {}

  /// Crosses edges that have the point beyond them. Where there are two it tosses a coin, since
  /// any fixed rule can circle for ever among triangles that are not Delaunay's.
  std::optional<Location> from(MeshHint& edge, Index most_steps) {
    auto [a, b] = edge;
    if (!is_node(a) || !is_node(b)) return std::nullopt;
    Point at_a = mesh_.place(a);
    Point at_b = mesh_.place(b);
    int behind = orientation(at_a, at_b, p_);
    if (behind < 0 || (behind == 0 && left_of(a, b) == beyond_hull)) {
      std::swap(a, b);
      std::swap(at_a, at_b);
      behind = -behind;
    }
    for (std::uint64_t coin = 1; most_steps-- > 0; behind = 1) {
      edge = {a, b};
      const Index c = left_of(a, b);
      if (c == damaged) break;
      if (c == beyond_hull) return behind > 0 ? on_hull(edge) : std::nullopt;
      const Point at_c = mesh_.place(c);
      const int facing_a = orientation(at_b, at_c, p_);
      const int facing_b = orientation(at_c, at_a, p_);
      if (facing_a >= 0 && facing_b >= 0) return within({a, b, c}, {facing_a, facing_b, behind});
      coin = coin * 6364136223846793005 + 1442695040888963407;
      if (facing_a < 0 && (facing_b >= 0 || coin >> 63 == 0)) {
        a = c;
        at_a = at_c;
      } else {
        b = c;
        at_b = at_c;
      }
    }
    return std::nullopt;
  }

  /// From the nearest of some nodes, which leaves a walk of about the cube root of their count.
  MeshHint fresh_start(Index other) {
    const auto distance = [&](Index node) {
      const Point offset = mesh_.place(node) - p_;
      return std::abs(offset.x) + std::abs(offset.y);
    };
    Index nearest = is_node(other) ? other : 0;
    double least = distance(nearest);
    const auto samples = static_cast<Index>(3 * std::cbrt(mesh_.count));
    const Index stride = static_cast<Index>(0.6180339887 * static_cast<double>(mesh_.count)) | 1;
    for (Index k = 0, node = 0; k < samples; ++k) {
      node += node + stride < mesh_.count ? stride : stride - mesh_.count;
      if (const double found = distance(node); found < least) {
        least = found;
        nearest = node;
      }
    }
    const Range list = list_of(nearest);
    return {nearest, list.size() > 0 ? node_at(list.first) : damaged};
  }

 private:
  [[nodiscard]] bool is_node(Index node) const { return 0 <= node && node < mesh_.count; }

  /// Empty if it is damaged.
  KNOTWORK_ALWAYS_INLINE Range list_of(Index node) {
    culprit_ = 6 * mesh_.count + node;
    const Range list = {node == 0 ? 0 : mesh_.lists[culprit_ - 1], mesh_.lists[culprit_]};
    if (list.first < 0 || list.first > 6 * mesh_.count) --culprit_;
    const bool is_sound = 0 <= list.first && list.first < list.end && list.end <= 6 * mesh_.count;
    return is_sound && list.size() >= 3 ? list : Range{0, 0};
  }

  Index node_at(Index position) {
    culprit_ = position;
    const Index number = mesh_.lists[position];
    return 0 <= number && number <= mesh_.count ? number - 1 : damaged;
  }

  /// The entry after, or before, a neighbour in a list.
  Index beside(Range list, Index neighbour, bool after) {
    for (Index i = list.first; i < list.end; ++i) {
      if (mesh_.lists[i] != neighbour + 1) continue;
      if (after) return node_at(i + 1 < list.end ? i + 1 : list.first);
      return node_at((i > list.first ? i : list.end) - 1);
    }
    return damaged;
  }

  /// The third node of the triangle to the left of an edge. One end may have very many neighbours.
  Index left_of(Index from, Index to) {
    constexpr Index many = 16;
    const Range list = list_of(from);
    if (list.size() > many && list_of(to).size() < list.size()) {
      return beside(list_of(to), from, false);
    }
    return beside(list, to, true);
  }

  /// The next node anticlockwise round the hull, or the one before.
  Index along_hull(Index node, bool onward) {
    const Range list = list_of(node);
    if (list.size() == 0 || node_at(list.end - 1) != beyond_hull) return damaged;
    return node_at(onward ? list.first : list.end - 2);
  }

  /// How far along an edge the point lies, from 0 to 1 if it is abreast of it.
  [[nodiscard]] double share_along(Index from, Index to) const {
    const Point edge = mesh_.place(to) - mesh_.place(from);
    const Point direction = {edge.x / reach_of(edge), edge.y / reach_of(edge)};
    return dot(direction, p_ - mesh_.place(from)) / dot(direction, edge);
  }

  [[nodiscard]] Location on_edge(Index a, Index b) const {
    if (a > b) std::swap(a, b);
    const double share = share_along(a, b);
    if (share <= 0 || share >= 1) return {1, {share <= 0 ? a : b}, {1}};
    return {2, {a, b}, {1 - share, share}};
  }

  /// `sides` are 0 for the edges, opposite each node, on which the point lies.
  [[nodiscard]] std::optional<Location> within(std::array<Index, 3> nodes,
                                               std::array<int, 3> sides) const {
    const auto edges = std::ranges::count(sides, 0);
    if (edges > 1) {
      for (const Index node : nodes) {
        if (mesh_.place(node) == p_) return Location{1, {node}, {1}};
      }
      return std::nullopt;
    }
    if (edges == 1) {
      const auto k = std::ranges::find(sides, 0) - sides.begin();
      return on_edge(nodes[(k + 1) % 3], nodes[(k + 2) % 3]);
    }
    std::rotate(nodes.begin(), std::ranges::min_element(nodes), nodes.end());
    const std::array corners = {mesh_.place(nodes[0]), mesh_.place(nodes[1]),
                                mesh_.place(nodes[2])};
    return Location{3, nodes, barycentric(corners, p_)};
  }

  /// Among the edges that face the point, the nearest is the first that it does not lie past.
  std::optional<Location> on_hull(MeshHint& edge) {
    auto& [to, from] = edge;
    const auto faces = [&](Index a, Index b) {
      return orientation(mesh_.place(a), mesh_.place(b), p_) < 0;
    };
    const bool onward = share_along(from, to) >= 1;
    for (Index steps = 0;; ++steps) {
      const Index next = along_hull(onward ? to : from, onward);
      if (next < 0 || steps > mesh_.count) return std::nullopt;
      if (onward && share_along(from, to) >= 1 && faces(to, next)) {
        from = std::exchange(to, next);
      } else if (!onward && faces(next, from) && share_along(next, from) < 1) {
        to = std::exchange(from, next);
      } else {
        break;
      }
    }
    Location found = on_edge(from, to);
    const Point first = mesh_.place(found.nodes[0]);
    const Point last = mesh_.place(found.nodes[found.count - 1]);
    const Point gap = p_ - first - found.weights[1] * (last - first);
    constexpr double rounding = 4 * std::numeric_limits<double>::epsilon();
    found.is_outside = !(reach_of(gap) <= rounding * std::max(reach_of(first), reach_of(last)));
    return found;
  }

  const Mesh& mesh_;
  Point p_;
  Index& culprit_;
};

}  // namespace

std::optional<Location> locate(const Mesh& mesh, Point p, MeshHint& hint, Index& culprit) {
  Walk walk(mesh, p, culprit);
  if (const std::optional<Location> found = walk.from(hint, short_walk)) return found;
  hint = walk.fresh_start(hint.from);
  return walk.from(hint, 20 * mesh.count + 1000);
}

}  // namespace knotwork
