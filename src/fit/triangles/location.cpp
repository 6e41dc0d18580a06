#include "fit/triangles/location.h"

#include <limits>
#include <utility>

namespace knotwork {
namespace {

Location nearest_on_edge(const Mesh& mesh, Index a, Index b, Point p) {
  if (a > b) std::swap(a, b);
  const double share = share_along(mesh.place(a), mesh.place(b), p);
  if (share <= 0 || share >= 1) return {1, {share <= 0 ? a : b}, {1}};
  return {2, {a, b}, {1 - share, share}};
}

}  // namespace

bool MeshWalk::locate_otherwise(Point p, Ending ending, Location& at) {
  if (ending == Ending::lost) {
    start_afresh(p);
    ending = walk(p, 20 * mesh_.count + 1000, [](Index /*node*/) {});
  }
  if (ending == Ending::on_side) return locate_on_side(p, at);
  if (ending == Ending::at_hull) return locate_on_hull(p, at);
  if (ending == Ending::lost) return false;
  weigh_corners(p, at);
  return true;
}

// From the nearest of some nodes, which leaves a walk of about the cube root of their count.
void MeshWalk::start_afresh(Point p) {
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

bool MeshWalk::locate_on_side(Point p, Location& at) const {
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

// Among the edges that face the point, the nearest is the first that it does not lie past.
bool MeshWalk::locate_on_hull(Point p, Location& at) {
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
  constexpr double rounding = 4 * std::numeric_limits<double>::epsilon();
  at.is_outside = !(reach_of(gap) <= rounding * std::max(reach_of(first), reach_of(last)));
  return true;
}

}  // namespace knotwork
