#include "fit/shepard/building.h"

#include <atomic>

#include "base/least_index.h"
#include "base/parallel.h"
#include "function/staging.h"

namespace knotwork {
namespace {

/// Whether the nodes lie on a hyperplane, to within the rounding of their coordinates. Each axis
/// is scaled to size 1, so a pivot below the tolerance means an rms distance from the hyperplane of
/// under 1e-14, or some 50 rounding errors. 4-byte reals have no digits to spare, and get 2.
bool is_flat(const Places& nodes, Precision precision) {
  const double tolerance = precision == Precision::single ? 0x1p-22 : 1e-14;
  const auto count = static_cast<double>(nodes.count);
  DenseQr qr;
  qr.reset(nodes.count, nodes.dimension);
  std::fill_n(qr.rhs(), nodes.count, 0.0);
  for (Index axis = 0; axis < nodes.dimension; ++axis) {
    double size = 0;
    for (Index k = 0; k < nodes.count; ++k) size = std::max(size, std::abs(nodes(k, axis)));
    if (size == 0) return true;
    // A hyperplane that holds all the nodes holds the first, so that serves as the origin.
    for (Index k = 0; k < nodes.count; ++k)
      qr.column(axis)[k] = (nodes(k, axis) - nodes(0, axis)) / size;
  }
  return qr.factorise(DenseQr::Pivoting::columns, 0) < nodes.dimension ||
         qr.least_pivot() < tolerance * std::sqrt(count);
}

constexpr Index node_batch = 1024;

/// Calls `visit(positions)` for batches of nodes, which are the same on any number of threads.
void for_batches(Index count, Cost each, FunctionRef<void(Range)> visit) {
  const Index batches = divide_up(count, node_batch);
  parallel_for(batches, threads_for(count * each, batches), [&](Index k, int /*worker*/) {
    visit({k * node_batch, std::min((k + 1) * node_batch, count)});
  });
}

struct Crowding {
  std::optional<std::array<Index, 2>> coincident;  ///< The first such pair in the tree's order.
  bool is_moderate = true;                         ///< No two are nearer than a moderate length.
};

Crowding find_crowding(const NodeTree& tree) {
  LeastIndex first_coincident;
  std::atomic<bool> is_moderate = true;
  for_batches(tree.shape().count, cost::walk_to_point, [&](Range batch) {
    std::vector<NearNode> near;
    for (Index i = batch.first; i < batch.end && i <= first_coincident.get().value_or(i); ++i) {
      tree.find_near(i, least_moderate_length * least_moderate_length, 1, near);
      if (near.empty()) continue;
      if (is_moderate) is_moderate = false;
      if (near[0].square == 0) first_coincident.offer(i);
    }
  });
  const std::optional<Index> position = first_coincident.get();
  if (!position) return {{}, is_moderate};
  std::vector<NearNode> near;
  tree.find_near(*position, 0, 1, near);
  const auto [one, other] = std::minmax({tree.number(*position), near[0].number});
  return {{{one, other}}, false};
}

/// If the spacing is moderate too, a coefficient could overflow only if its fit magnified the data
/// more than 1e100 times, which the test of conditioning rules out.
bool has_moderate_data(const NodeTree& tree, const Places& nodes, const double* f) {
  for (Index axis = 0; axis < nodes.dimension; ++axis) {
    if (tree.extent(axis).length() > greatest_moderate_length) return false;
  }
  return are_moderate(std::span(f, nodes.count));
}

/// The nodes span between 2^30 and 2^31 codes. Each origin is rounded as it will be stored, and
/// each scale is a power of two, so that storing a ruler does not change its codes.
std::vector<double> make_rulers(const NodeTree& tree, Index dimension, Precision precision) {
  constexpr int least_exponent = -900;  // so that the scale is finite
  std::vector<double> rulers;
  for (Index axis = 0; axis < dimension; ++axis) {
    const Interval extent = tree.extent(axis);
    rulers.push_back(as_stored(extent.lower, precision));
    rulers.push_back(std::ldexp(1.0, 30 - std::max(std::ilogb(extent.length()), least_exponent)));
  }
  return rulers;
}

/// The box of each branch contains its nodes' balls of influence.
std::vector<std::int32_t> make_boxes(const NodeTree& tree, Index dimension, const double* records,
                                     std::span<const double> rulers) {
  constexpr double margin = 1 + 1e-6;  // a radius may be rounded up when it is stored in 4 bytes
  std::vector<std::int32_t> boxes(2 * dimension * tree.shape().branches());
  for (Index branch = tree.shape().branches(); branch > 0; --branch) {
    for (Index axis = 0; axis < dimension; ++axis) {
      const auto side_of = [&](Index which) {
        return &boxes[2 * (dimension * (which - 1) + axis)];
      };
      std::int32_t* const side = side_of(branch);
      if (!tree.shape().is_leaf(branch)) {
        side[0] = std::min(side_of(2 * branch)[0], side_of(2 * branch + 1)[0]);
        side[1] = std::max(side_of(2 * branch)[1], side_of(2 * branch + 1)[1]);
        continue;
      }
      const Range range = tree.shape().range(branch);
      Interval reach = {tree.place(range.first)[axis], tree.place(range.first)[axis]};
      for (Index i = range.first; i < range.end; ++i) {
        const double radius = margin * records[i * record_size(dimension)];
        reach = {std::min(reach.lower, tree.place(i)[axis] - radius),
                 std::max(reach.upper, tree.place(i)[axis] + radius)};
      }
      side[0] = code_of_coordinate(reach.lower, &rulers[2 * axis]);
      side[1] = code_of_coordinate(reach.upper, &rulers[2 * axis]);
    }
  }
  return boxes;
}

}  // namespace

ShepardFit fit_shepard(const Places& nodes, const double* f, const ShepardCounts& counts,
                       Precision precision, double* records) {
  assert(nodes.dimension >= 2 && counts.most < nodes.count &&
         std::in_range<std::int32_t>(nodes.count));
  ShepardFit result;
  result.is_flat = is_flat(nodes, precision);
  const NodeTree tree(nodes);
  const Crowding crowding = find_crowding(tree);
  result.coincident = crowding.coincident;
  if (result.coincident || result.is_flat) return result;

  // The records are most of the memory, so a large fit that cannot overflow writes them in place.
  const Index stride = record_size(nodes.dimension);
  const bool is_in_place =
      nodes.count > 16 * node_batch && crowding.is_moderate && has_moderate_data(tree, nodes, f);
  Buffer<double> staged(is_in_place ? 0 : stride * nodes.count);
  double* const fitted = is_in_place ? records : staged.data();
  result.numbers = Buffer<std::int32_t>(nodes.count);
  const Resolution resolution(nodes, precision);
  for_batches(nodes.count, cost::shepard_node, [&](Range batch) {
    NodalFit fit(tree, resolution, nodes.dimension, f);
    for (Index i = batch.first; i < batch.end; ++i) {
      fit.fit_adaptively(i, counts, fitted + i * stride);
      result.numbers[i] = static_cast<std::int32_t>(tree.number(i) + 1);
    }
  });
  result.rulers = make_rulers(tree, nodes.dimension, precision);
  result.boxes = make_boxes(tree, nodes.dimension, fitted, result.rulers);
  result.overflows = !all_finite(std::span(fitted, stride * nodes.count));
  if (!result.overflows) std::ranges::copy(staged.span(), records);
  return result;
}

ShepardFit fit_with_one_radius(const Places& nodes, const double* f, double radius,
                               Precision precision, double* output) {
  assert(nodes.dimension >= 2 && radius >= 0);
  const NodeTree tree(nodes);
  ShepardFit result;
  result.coincident = find_crowding(tree).coincident;
  if (result.coincident) return result;
  const Index terms = quadratic_terms(nodes.dimension);
  Buffer<double> staged(terms * nodes.count);
  Buffer<Index> neighbours(nodes.count);
  const Resolution resolution(nodes, precision);
  for_batches(nodes.count, cost::shepard_node, [&](Range batch) {
    NodalFit fit(tree, resolution, nodes.dimension, f);
    for (Index i = batch.first; i < batch.end; ++i)
      neighbours[i] = fit.fit_within(i, radius, &staged[terms * tree.number(i)]);
  });
  result.fewest_neighbours = std::ranges::min(neighbours.span());
  result.overflows = !all_finite(staged.span());
  if (!result.overflows) std::ranges::copy(staged.span(), output);
  return result;
}

}  // namespace knotwork
