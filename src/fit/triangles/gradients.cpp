#include "fit/triangles/gradients.h"

#include <numeric>
#include <vector>

#include "geometry/predicates.h"
#include "geometry/resolution.h"
#include "linalg/scans.h"

namespace knotwork {
namespace {

/// The published figures are reproduced by exactly this many sweeps, from gradients of zero, with
/// the nodes in their given order.
constexpr int sweeps = 5;

struct Sample {
  Point place;
  double f;
  Point gradient;
};

/// An edge from the node whose gradient g is sought.
struct Spoke {
  Point edge;
  double square;  ///< Its squared length.
  double rise;    ///< The value of g . edge with which its cubic would bend least.
};

/// Solves g . edge = rise by least squares, with weights 1 / length^3. The normal equations use
/// axes along and across the shortest edge, so that its huge weight cannot swamp the other
/// direction.
Point best_gradient(std::span<const Spoke> spokes, Point axis) {
  assert(spokes.size() >= 2);
  const double square = dot(axis, axis);
  double aa = 0;
  double ab = 0;
  double bb = 0;
  Point sides = {0, 0};
  for (const Spoke& spoke : spokes) {
    const double nearness = square / spoke.square;
    const double weight = nearness * std::sqrt(nearness);
    const double a = dot(axis, spoke.edge) / square;
    const double b = cross(axis, spoke.edge) / square;
    aa += weight * a * a;
    ab += weight * a * b;
    bb += weight * b * b;
    sides = {sides.x + weight * a * spoke.rise, sides.y + weight * b * spoke.rise};
  }
  // If this pivot is mere rounding error, the edges are parallel and fix no slope across them.
  const double rest = bb - ab * ab / aa;
  const double across = rest > 1e-14 * bb ? (sides.y - ab / aa * sides.x) / rest : 0;
  const double along = (sides.x - ab * across) / aa;
  return {(along * axis.x - across * axis.y) / square, (along * axis.y + across * axis.x) / square};
}

/// Lists in `crowded` the nodes that have a neighbour within the distance whose square is `near`.
Buffer<double> swept_gradients(std::span<const double> x, std::span<const double> y,
                               std::span<const double> f, const NeighbourLists& lists, double near,
                               std::vector<Index>& crowded) {
  assert(x.size() == f.size() && y.size() == f.size() && lists.ends.size() == std::ssize(f));
  const double place_factor = std::min(scale_of(x).factor(), scale_of(y).factor());
  const Scale f_scale = scale_of(f);
  const double f_factor = f_scale.factor();
  Buffer<Sample> nodes(std::ssize(f));
  for (Index k = 0; k < nodes.size(); ++k) {
    nodes[k] = {place_factor * Point{x[k], y[k]}, f_factor * f[k], {0, 0}};
  }
  near = near * place_factor * place_factor;
  std::vector<Spoke> spokes;
  for (int sweep = 0; sweep < sweeps; ++sweep) {
    for (Index k = 0; k < nodes.size(); ++k) {
      spokes.clear();
      for (const std::uint32_t number : lists.of(k)) {
        if (number == 0) continue;
        const Sample& far = nodes[number - 1];
        const Point edge = far.place - nodes[k].place;
        spokes.push_back(
            {edge, dot(edge, edge), 1.5 * (far.f - nodes[k].f) - 0.5 * dot(far.gradient, edge)});
      }
      const Spoke& shortest = *std::ranges::min_element(spokes, {}, &Spoke::square);
      if (sweep == 0 && !(shortest.square > near)) crowded.push_back(k);
      nodes[k].gradient = best_gradient(spokes, shortest.edge);
    }
  }
  const Scale unit = f_scale * Scale(place_factor);
  Buffer<double> gradients(2 * nodes.size());
  for (Index k = 0; k < nodes.size(); ++k) {
    gradients[2 * k] = unit.undo(nodes[k].gradient.x);
    gradients[2 * k + 1] = unit.undo(nodes[k].gradient.y);
  }
  return gradients;
}

/// For each node, the lowest that is joined to it by a chain of twins. Empty if there are no twins.
std::vector<Index> find_eldest_twins(std::span<const double> x, std::span<const double> y,
                                     const NeighbourLists& lists, const Resolution& resolution,
                                     std::span<const Index> crowded) {
  std::vector<Index> eldest;
  const auto root = [&](Index k) {
    while (eldest[k] != k) k = eldest[k] = eldest[eldest[k]];
    return k;
  };
  for (const Index k : crowded) {
    for (const Index number : lists.of(k)) {
      if (number == 0) continue;
      const std::array places = {x[k], y[k], x[number - 1], y[number - 1]};
      if (!resolution.are_twins(places.data(), &places[2])) continue;
      if (eldest.empty()) {
        eldest.resize(x.size());
        std::iota(eldest.begin(), eldest.end(), 0);
      }
      const auto [low, high] = std::minmax({root(k), root(number - 1)});
      eldest[high] = low;
    }
  }
  for (Index& node : eldest) node = root(node);
  return eldest;
}

}  // namespace

Buffer<double> estimate_gradients(std::span<const double> x, std::span<const double> y,
                                  std::span<const double> f, const NeighbourLists& lists,
                                  Precision precision) {
  const Resolution resolution({2, std::ssize(f), nullptr, {x.data(), y.data()}}, precision);
  std::vector<Index> crowded;
  Buffer<double> gradients = swept_gradients(x, y, f, lists, resolution.twin_square(), crowded);
  std::vector<Index> merged = find_eldest_twins(x, y, lists, resolution, crowded);
  std::array<std::vector<double>, 3> kept;
  for (Index k = 0; k < std::ssize(merged); ++k) {
    if (merged[k] != k) {
      merged[k] = merged[merged[k]];
      continue;
    }
    merged[k] = std::ssize(kept[0]);
    for (int j = 0; const double value : {x[k], y[k], f[k]}) kept[j++].push_back(value);
  }
  if (kept[0].size() < 3) return gradients;
  const auto mesh = triangulate(kept[0], kept[1]);
  const auto* const merged_lists = std::get_if<NeighbourLists>(&mesh);
  if (merged_lists == nullptr) return gradients;  // only the twins span an area
  const Buffer<double> shared =
      swept_gradients(kept[0], kept[1], kept[2], *merged_lists, 0, crowded);
  for (Index k = 0; k < std::ssize(merged); ++k)
    std::copy_n(&shared[2 * merged[k]], 2, &gradients[2 * k]);
  return gradients;
}

}  // namespace knotwork
