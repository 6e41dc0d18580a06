#include "geometry/mesh_walk.h"

#include <limits>
#include <utility>

#include "geometry/resolution.h"

namespace knotwork {
namespace {

template <class Real>
Location nearest_on_edge(const Mesh<Real>& mesh, Index a, Index b, Point p) {
  if (a > b) std::swap(a, b);
  const double share = share_along(mesh.place(a), mesh.place(b), p);
  if (share <= 0 || share >= 1) return {1, {share <= 0 ? a : b}, {1}};
  return {2, {a, b}, {1 - share, share}};
}

/// Whether the apex lies between the ends of an edge, and on it to within rounding.
template <class Real>
bool is_sliver(const Mesh<Real>& mesh, MeshEdge base, Index apex) {
  constexpr bool is_narrow = sizeof(Real) < sizeof(double);
  constexpr Precision precision = is_narrow ? Precision::single : Precision::full;
  constexpr double stoutest = is_narrow ? 0x1p-6 : 0x1p-16;  // as a share of the length
  const Point a = mesh.place(std::min(base.from, base.to));
  const Point b = mesh.place(std::max(base.from, base.to));
  const Point c = mesh.place(apex);
  const double length = max_norm(b - a);
  const Point along = 1 / length * (b - a);
  const double height = std::abs(cross(along, c - a));
  if (!(height <= stoutest * length && dot(along, c - a) >= 0 && dot(along, b - c) >= 0))
    return false;
  const AxisResolution x(
      mesh.count, [&](Index k) { return mesh.x[k]; }, precision);
  const AxisResolution y(
      mesh.count, [&](Index k) { return mesh.y[k]; }, precision);
  return height <= std::abs(along.y) * std::max(x.blur(a.x), x.blur(b.x)) +
                       std::abs(along.x) * std::max(y.blur(a.y), y.blur(b.y));
}

}  // namespace

template <class Real>
bool MeshWalk<Real>::locate_otherwise(Point p, Ending ending, Location& at) {
  if (ending == Ending::lost) ending = walk_far(p);
  if (ending == Ending::on_side) return locate_on_side(p, at);
  if (ending == Ending::at_hull) return locate_on_hull(p, at);
  return ending == Ending::inside && (weigh_if_stout(p, at) || locate_inside(p, at));
}

// The walk goes in legs of growing length. Between them, it may cut across a fan of triangles.
template <class Real>
typename MeshWalk<Real>::Ending MeshWalk<Real>::walk_far(Point p) {
  const auto leg = [&](Index steps) { return walk(p, steps, [](Index /*node*/) {}); };
  Ending ending = turn_at_hub(p) ? leg(short_walk) : Ending::lost;
  if (ending == Ending::lost) start_afresh(p);
  // A mesh has under 2 triangles a node, so the longest leg is cycling in a damaged one.
  for (Index steps = 4 * short_walk; ending == Ending::lost && steps < 80 * mesh_.count + 4000;
       steps *= 4) {
    if (steps > 4 * short_walk) turn_at_hub(p);
    ending = leg(steps);
  }
  return ending;
}

template <class Real>
bool MeshWalk<Real>::turn_at_hub(Point p) {
  for (int k = 0; k < 3 && nodes_[2] >= 0; ++k) {
    const Index spoke = mesh_.spoke_before(nodes_[k], p);
    if (spoke < 0) continue;
    enter({nodes_[k], spoke});
    return true;
  }
  return false;
}

// The edge has a triangle on its left. While that is a sliver, the edge gives way to the side of it
// that is beside p. No side is longer than the last, so only a damaged mesh has too many.
template <class Real>
bool MeshWalk<Real>::pass_slivers(MeshEdge edge, Point p, Location& at) {
  const MeshEdge first = edge;
  for (Index steps = 0; steps <= mesh_.count; ++steps) {
    const Index apex = mesh_.third_node(edge.from, edge.to, true);
    if (apex == Reader::damaged) return false;
    if (apex < 0 || apex == first.from || apex == first.to || !is_sliver(mesh_, edge, apex)) {
      at = nearest_on_edge(mesh_, edge.from, edge.to, p);
      return true;
    }
    const auto share = [&](Point q) {
      return share_along(mesh_.place(edge.from), mesh_.place(edge.to), q);
    };
    (share(p) < share(mesh_.place(apex)) ? edge.to : edge.from) = apex;
  }
  return false;
}

template <class Real>
bool MeshWalk<Real>::locate_inside(Point p, Location& at) {
  const int i = corner_of_least(nodes_);
  const int j = after_corner[i];
  const int k = before_corner[i];
  for (const int apex : {i, j, k}) {
    const MeshEdge base = {nodes_[after_corner[apex]], nodes_[before_corner[apex]]};
    if (is_sliver(mesh_, base, nodes_[apex])) return pass_slivers(base, p, at);
  }
  at = {3, {nodes_[i], nodes_[j], nodes_[k]}, barycentric(places_[i], places_[j], places_[k], p)};
  return true;
}

// Of m nodes, it samples 3 m^(1/3) and starts at the nearest, which leaves a walk of about m^(1/3)
// triangles. A stride of the golden ratio spreads the samples, even if the nodes form a lattice.
template <class Real>
void MeshWalk<Real>::start_afresh(Point p) {
  const auto distance = [&](Index node) {
    const Point offset = mesh_.place(node) - p;
    return std::abs(offset.x) + std::abs(offset.y);
  };
  Index nearest = nodes_[0];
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
  enter({nearest, mesh_.first_neighbour(nearest)});
}

template <class Real>
bool MeshWalk<Real>::locate_on_side(Point p, Location& at) {
  const std::array turns = turns_to(p);
  if (std::ranges::count(turns, 0) == 1) {
    const auto k = std::ranges::find(turns, 0) - turns.begin();
    const auto [a, b] = std::minmax(nodes_[after_corner[k]], nodes_[before_corner[k]]);
    if (!pass_slivers({a, b}, p, at)) return false;
    const bool has_moved = at.count == 1 || at.nodes[0] != a || at.nodes[1] != b;
    return has_moved || pass_slivers({b, a}, p, at);
  }
  const auto k = std::ranges::find(places_, p) - places_.begin();
  if (k < 3) at = {1, {nodes_[k]}, {1}};
  return k < 3;
}

// Moves along the edges of the hull that face the point, until its projection no longer falls past
// the end of the edge. That edge is the nearest.
template <class Real>
bool MeshWalk<Real>::locate_on_hull(Point p, Location& at) {
  Index from = nodes_[after_corner[exit_]];
  Index to = nodes_[before_corner[exit_]];
  const auto faces = [&](Index a, Index b) {
    return orientation(mesh_.place(a), mesh_.place(b), p) < 0;
  };
  const auto share = [&](Index a, Index b) {
    return share_along(mesh_.place(a), mesh_.place(b), p);
  };
  const bool onward = share(from, to) >= 1;
  for (Index steps = 0;; ++steps) {
    const Index next = mesh_.along_hull(onward ? to : from, onward);
    if (next < 0 || steps > mesh_.count) return false;
    if (onward && share(from, to) >= 1 && faces(to, next)) {
      from = std::exchange(to, next);
    } else if (!onward && faces(next, from) && share(next, from) < 1) {
      to = std::exchange(from, next);
    } else {
      break;
    }
  }
  enter({from, to});
  at = nearest_on_edge(mesh_, from, to, p);
  const Point first = mesh_.place(at.nodes[0]);
  const Point last = mesh_.place(at.nodes[at.count - 1]);
  const Point gap = p - first - at.weights[1] * (last - first);
  // A point that was computed to lie on the edge may miss it by a few units in the last place.
  constexpr double rounding = 4 * std::numeric_limits<Real>::epsilon();
  const bool is_outside = !(max_norm(gap) <= rounding * std::max(max_norm(first), max_norm(last)));
  if (at.count == 2 && !pass_slivers({from, to}, p, at)) return false;
  at.is_outside = is_outside;
  return true;
}

template class MeshWalk<double>;
template class MeshWalk<float>;

}  // namespace knotwork
