#include "fit/shepard/building.h"

#include <atomic>

#include "base/parallel.h"
#include "fit/shepard/stored_form.h"
#include "fit/triangles/predicates.h"
#include "function/staging.h"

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

constexpr Index node_batch = 1024;

/// Calls `visit(positions)` for batches of nodes, which do not depend on the count of threads.
void for_batches(Index count, Cost each, FunctionRef<void(Range)> visit) {
  const Index batches = divide_up(count, node_batch);
  parallel_for(batches, threads_for(count * each, batches), [&](Index k, int /*worker*/) {
    visit({k * node_batch, std::min((k + 1) * node_batch, count)});
  });
}

struct Crowding {
  std::optional<std::array<Index, 2>> coincident;  ///< The first such pair in the tree's order.
  bool is_moderate = true;                         ///< No nodes are within 1e-25 of each other.
};

Crowding find_crowding(const NodeTree& tree) {
  std::atomic<Index> first_faulty = tree.shape().count;
  std::atomic<bool> is_moderate = true;
  for_batches(tree.shape().count, cost::walk_to_point, [&](Range batch) {
    std::vector<NearNode> near;
    for (Index i = batch.first; i < std::min(batch.end, first_faulty.load()); ++i) {
      tree.find_near(i, 1e-50, 1, near);
      if (near.empty()) continue;
      if (is_moderate) is_moderate = false;
      Index first = first_faulty;
      while (near[0].square == 0 && i < first && !first_faulty.compare_exchange_weak(first, i)) {
      }
    }
  });
  if (first_faulty == tree.shape().count) return {{}, is_moderate};
  std::vector<NearNode> near;
  tree.find_near(first_faulty, 0, 1, near);
  const Index number = tree.number(first_faulty);
  return {{{std::min<Index>(number, near[0].number), std::max<Index>(number, near[0].number)}},
          false};
}

/// With no crowding either, a coefficient would have to be 1e100 times its data to overflow.
bool has_moderate_data(const NodeTree& tree, const Places& nodes, const double* f) {
  for (Index axis = 0; axis < nodes.dimension; ++axis) {
    if (tree.extent(axis).length() > 1e25) return false;
  }
  return are_moderate(std::span(f, nodes.count));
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
void store_boxes(const NodeTree& tree, const ShepardLayout& layout, const double* reals,
                 std::int32_t* integers) {
  for (Index branch = 2 * tree.shape().leaves - 1; branch > 0; --branch) {
    for (Index axis = 0; axis < layout.dimension; ++axis) {
      const auto side_of = [&](Index which) { return &integers[layout.box(which) + 2 * axis]; };
      std::int32_t* const side = side_of(branch);
      if (!tree.shape().is_leaf(branch)) {
        side[0] = std::min(side_of(2 * branch)[0], side_of(2 * branch + 1)[0]);
        side[1] = std::max(side_of(2 * branch)[1], side_of(2 * branch + 1)[1]);
        continue;
      }
      const Range range = tree.shape().range(branch);
      Interval reach = {tree.place(range.first)[axis], tree.place(range.first)[axis]};
      for (Index i = range.first; i < range.end; ++i) {
        const double radius = (1 + 1e-6) * reals[layout.record(i)];
        reach = {std::min(reach.lower, tree.place(i)[axis] - radius),
                 std::max(reach.upper, tree.place(i)[axis] + radius)};
      }
      side[0] = code_of_coordinate(reach.lower, &reals[layout.ruler(axis)]);
      side[1] = code_of_coordinate(reach.upper, &reals[layout.ruler(axis)]);
    }
  }
}

}  // namespace

ShepardFit fit_shepard(const Places& nodes, const double* f, const ShepardCounts& counts,
                       Precision precision, double* output) {
  ShepardFit result;
  result.is_flat = is_flat(nodes);
  const NodeTree tree(nodes);
  const Crowding crowding = find_crowding(tree);
  result.coincident = crowding.coincident;
  if (result.coincident || result.is_flat) return result;

  // The reals are most of the memory. They wait in a copy unless they are many, and safe.
  const ShepardLayout layout = {nodes.dimension, nodes.count};
  const Index size = layout.real_digest() + 1;
  const bool is_in_place =
      nodes.count > 16 * node_batch && crowding.is_moderate && has_moderate_data(tree, nodes, f);
  Buffer<double> staged(is_in_place ? 0 : size);
  double* const reals = is_in_place ? output : staged.data();
  result.integers = Buffer<std::int32_t>(layout.integer_digest() + 1, 0);
  for_batches(nodes.count, cost::shepard_node, [&](Range batch) {
    NodalFit fit(tree, nodes.dimension, f);
    for (Index i = batch.first; i < batch.end; ++i)
      fit.fit_adaptively(i, counts, &reals[layout.record(i)]);
  });

  for (Index i = 0; i < nodes.count; ++i)
    result.integers[i] = static_cast<std::int32_t>(tree.number(i) + 1);
  result.integers[layout.mark()] = layout.mark_of_format_1();
  store_rulers(tree, layout, precision, reals);
  store_boxes(tree, layout, reals, result.integers.data());
  std::uint32_t digest = 0;
  for (const std::int32_t entry : result.integers.span()) digest = (digest + entry) * 2654435761U;
  result.integers[layout.integer_digest()] =
      static_cast<std::int32_t>(digest >> 8 | 1);  // a float can hold it
  reals[layout.real_digest()] = result.integers[layout.integer_digest()];
  result.overflows = !all_finite(std::span(reals, size));
  if (!result.overflows) std::ranges::copy(staged.span(), output);
  return result;
}

ShepardFit fit_with_one_radius(const Places& nodes, const double* f, double radius,
                               double* output) {
  const NodeTree tree(nodes);
  ShepardFit result;
  result.coincident = find_crowding(tree).coincident;
  if (result.coincident) return result;
  const Index terms = quadratic_terms(nodes.dimension);
  Buffer<double> staged(terms * nodes.count);
  Buffer<Index> neighbours(nodes.count);
  for_batches(nodes.count, cost::shepard_node, [&](Range batch) {
    NodalFit fit(tree, nodes.dimension, f);
    for (Index i = batch.first; i < batch.end; ++i)
      neighbours[i] = fit.fit_within(i, radius, &staged[terms * tree.number(i)]);
  });
  result.fewest_neighbours = std::ranges::min(neighbours.span());
  result.overflows = !all_finite(staged.span());
  if (!result.overflows) std::ranges::copy(staged.span(), output);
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
