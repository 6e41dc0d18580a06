#include "geometry/mesh_walk.h"

#include <limits>
#include <utility>

namespace knotwork {
namespace {

template <class Real>
Location nearest_on_edge(const Mesh<Real>& mesh, Index a, Index b, Point p) {
  if (a > b) std::swap(a, b);
  const double share = share_along(mesh.place(a), mesh.place(b), p);
  if (share <= 0 || share >= 1) return {1, {share <= 0 ? a : b}, {1}};
  return {2, {a, b}, {1 - share, share}};
}

}  // namespace

template <class Real>
bool MeshWalk<Real>::locate_otherwise(Point p, Ending ending, Location& at) {
  if (ending == Ending::lost) {
    start_afresh(p);
    // A mesh has under 2 triangles a node, so a walk of this length is cycling in a damaged one.
    ending = walk(p, 20 * mesh_.count + 1000, [](Index /*node*/) {});
  }
  if (ending == Ending::on_side) return locate_on_side(p, at);
  if (ending == Ending::at_hull) return locate_on_hull(p, at);
  if (ending == Ending::lost) return false;
  weigh_corners(p, at);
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
bool MeshWalk<Real>::locate_on_side(Point p, Location& at) const {
  const std::array turns = turns_to(p);
  if (std::ranges::count(turns, 0) == 1) {
    const auto k = std::ranges::find(turns, 0) - turns.begin();
    at = nearest_on_edge(mesh_, nodes_[after_corner[k]], nodes_[before_corner[k]], p);
    return true;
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
  constexpr double rounding = 4 * std::numeric_limits<double>::epsilon();
  at.is_outside = !(max_norm(gap) <= rounding * std::max(max_norm(first), max_norm(last)));
  return true;
}

template class MeshWalk<double>;
template class MeshWalk<float>;

}  // namespace knotwork
