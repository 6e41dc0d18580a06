#include "fit/shepard/building.h"

#include <atomic>
#include <mutex>

#include "base/parallel.h"
#include "fit/shepard/stored_form.h"
#include "fit/triangles/predicates.h"

namespace knotwork {
namespace {

/// Whether the nodes lie on a hyperplane, to within the rounding of their coordinates.
bool is_flat(const Places& nodes) {
  const auto count = static_cast<double>(nodes.count);
  DenseQr qr;
  qr.reset(nodes.count, nodes.dimension);
  std::fill_n(qr.rhs(), nodes.count, 0.0);
  for (Index axis = 0; axis < nodes.dimension; ++axis) {
    double size = 0;
    for (Index k = 0; k < nodes.count; ++k) size = std::max(size, std::abs(nodes(k, axis)));
    if (size == 0) return true;
    // Every hyperplane of the nodes passes through the first.
    for (Index k = 0; k < nodes.count; ++k)
      qr.column(axis)[k] = (nodes(k, axis) - nodes(0, axis)) / size;
  }
  return qr.factorise(DenseQr::Pivoting::columns, 0) < nodes.dimension ||
         qr.least_pivot() < 1e-14 * std::sqrt(count);
}

/// Calls `visit(fit, position)` for each node. It returns the neighbours that it found, and the
/// search ends at the first that has one in the same place.
template <class Visit>
std::optional<std::array<Index, 2>> for_each_node(const NodeTree& tree, const Places& nodes,
                                                  const double* f, Visit visit) {
  constexpr Index batch = 1024;
  std::atomic<Index> first_faulty = nodes.count;
  std::optional<std::array<Index, 2>> pair;
  std::mutex noting;
  const Index batches = divide_up(nodes.count, batch);
  parallel_for(batches, threads_for(nodes.count * cost::shepard_node, batches),
               [&](Index k, int /*worker*/) {
                 NodalFit fit(tree, nodes.dimension, f);
                 for (Index i = k * batch; i < std::min((k + 1) * batch, first_faulty.load());
                      ++i) {
                   const std::span<const NearNode> near = visit(fit, i);
                   if (near.empty() || near[0].square > 0) continue;
                   const std::scoped_lock lock(noting);
                   if (i > first_faulty) return;
                   first_faulty = i;
                   pair = {std::min(tree.number(i), near[0].number),
                           std::max(tree.number(i), near[0].number)};
                 }
               });
  return pair;
}

/// The scales are powers of two, so that they survive being stored as floats.
void store_rulers(const NodeTree& tree, const ShepardLayout& layout, Precision precision,
                  double* reals) {
  for (Index axis = 0; axis < layout.dimension; ++axis) {
    const Interval extent = tree.extent(axis);
    reals[layout.ruler(axis)] = as_stored(extent.lower, precision);
    reals[layout.ruler(axis) + 1] =
        std::ldexp(1.0, 30 - std::max(std::ilogb(extent.length()), -900));
  }
}

/// Each box holds the balls within which its nodes have influence.
void store_boxes(const NodeTree& tree, const ShepardLayout& layout, ShepardFit& fit) {
  for (Index branch = 2 * tree.shape().leaves - 1; branch > 0; --branch) {
    for (Index axis = 0; axis < layout.dimension; ++axis) {
      const auto side_of = [&](Index which) { return &fit.integers[layout.box(which) + 2 * axis]; };
      std::int32_t* const side = side_of(branch);
      if (!tree.shape().is_leaf(branch)) {
        side[0] = std::min(side_of(2 * branch)[0], side_of(2 * branch + 1)[0]);
        side[1] = std::max(side_of(2 * branch)[1], side_of(2 * branch + 1)[1]);
        continue;
      }
      const Range range = tree.shape().range(branch);
      Interval reach = {tree.place(range.first)[axis], tree.place(range.first)[axis]};
      for (Index i = range.first; i < range.end; ++i) {
        const double radius = (1 + 1e-6) * fit.reals[layout.record(i)];
        reach = {std::min(reach.lower, tree.place(i)[axis] - radius),
                 std::max(reach.upper, tree.place(i)[axis] + radius)};
      }
      side[0] = code_of_coordinate(reach.lower, &fit.reals[layout.ruler(axis)]);
      side[1] = code_of_coordinate(reach.upper, &fit.reals[layout.ruler(axis)]);
    }
  }
}

}  // namespace

ShepardFit fit_shepard(const Places& nodes, const double* f, const ShepardCounts& counts,
                       Precision precision) {
  ShepardFit result;
  result.is_flat = is_flat(nodes);
  const NodeTree tree(nodes);
  const ShepardLayout layout = {nodes.dimension, nodes.count};
  result.reals = Buffer<double>(layout.real_digest() + 1);
  const Index wanted = std::min(std::max(counts.influence, counts.fit) + 1, counts.most);
  result.coincident =
      for_each_node(tree, nodes, f, [&](NodalFit& fit, Index i) -> std::span<const NearNode> {
        const std::span<const NearNode> near = fit.look_from(i, wanted);
        if (result.is_flat || near[0].square == 0) return near;
        fit.fit_adaptively(counts, &result.reals[layout.record(i)]);
        return {};
      });
  if (result.coincident || result.is_flat) return result;

  result.integers = Buffer<std::int32_t>(layout.integer_digest() + 1, 0);
  for (Index i = 0; i < nodes.count; ++i)
    result.integers[i] = static_cast<std::int32_t>(tree.number(i) + 1);
  result.integers[layout.mark()] = layout.mark_of_format_1();
  store_rulers(tree, layout, precision, result.reals.data());
  store_boxes(tree, layout, result);
  std::uint32_t digest = 0;
  for (const std::int32_t entry : result.integers.span()) digest = (digest + entry) * 2654435761U;
  result.integers[layout.integer_digest()] =
      static_cast<std::int32_t>(digest >> 8 | 1);  // a float can hold it
  result.reals[layout.real_digest()] = result.integers[layout.integer_digest()];
  return result;
}

ShepardFit fit_with_one_radius(const Places& nodes, const double* f, double radius) {
  const NodeTree tree(nodes);
  const Index terms = quadratic_terms(nodes.dimension);
  ShepardFit result;
  result.reals = Buffer<double>(terms * nodes.count);
  Buffer<Index> neighbours(nodes.count, 0);
  result.coincident = for_each_node(tree, nodes, f, [&](NodalFit& fit, Index i) {
    const std::span<const NearNode> near = fit.look_within(i, radius);
    neighbours[i] = std::ssize(near);
    if (near.empty() || near[0].square > 0)
      fit.fit_within(radius, &result.reals[terms * tree.number(i)]);
    return near;
  });
  result.fewest_neighbours = std::ranges::min(neighbours.span());
  return result;
}

// The farthest pair touch parallel lines, which are turned round the two halves of the hull.
double diameter(const Places& nodes) {
  std::vector<Point> points(nodes.count);
  for (Index k = 0; k < nodes.count; ++k) points[k] = {nodes(k, 0), nodes(k, 1)};
  std::sort(points.begin(), points.end());
  std::array<std::vector<Point>, 2> halves;
  for (std::vector<Point>& half : halves) {
    for (const Point p : points) {
      while (half.size() > 1 && orientation(half[half.size() - 2], half.back(), p) <= 0)
        half.pop_back();
      half.push_back(p);
    }
    std::ranges::reverse(points);
  }
  const auto& [lower, upper] = halves;
  double square = 0;
  for (std::size_t i = 0, j = 0;;) {
    square = std::max(square, dot(lower[i] - upper[j], lower[i] - upper[j]));
    const bool lower_goes_on = i + 1 < lower.size();
    const bool upper_goes_on = j + 1 < upper.size();
    if (!lower_goes_on && !upper_goes_on) return std::sqrt(square);
    const bool lower_turns_first =
        !upper_goes_on ||
        (lower_goes_on && cross(lower[i + 1] - lower[i], upper[j] - upper[j + 1]) > 0);
    ++(lower_turns_first ? i : j);
  }
}

}  // namespace knotwork
