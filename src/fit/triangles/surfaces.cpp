#include "fit/triangles/surfaces.h"

#include <mutex>

#include "base/buffer.h"
#include "base/counting_sort.h"
#include "fit/triangles/clough_tocher.h"
#include "linalg/scans.h"

namespace knotwork {
namespace {

/// Programs ask for one point after another. It is only ever a guess, and is checked as it is used.
constinit thread_local MeshHint last_edge;

KNOTWORK_ALWAYS_INLINE inline Tangent tangent_at(const Mesh& mesh, CallerReals f,
                                                 CallerReals gradients, Index node) {
  return {mesh.place(node), f[node], {gradients[2 * node], gradients[2 * node + 1]}};
}

KNOTWORK_ALWAYS_INLINE inline double linear_value(const Location& at, CallerReals f) {
  if (at.is_outside) return f[at.nodes[at.weights[1] > at.weights[0] ? 1 : 0]];
  const double a = f[at.nodes[0]];
  const double b = f[at.nodes[at.count > 1 ? 1 : 0]];
  const double c = f[at.nodes[at.count - 1]];
  const double sum = at.weights[0] * a + at.weights[1] * b + at.weights[2] * c;
  return std::min(std::max(sum, std::min(a, std::min(b, c))), std::max(a, std::max(b, c)));
}

/// An order that snakes through a grid of cells. Empty if the points are few, or already in steps
/// about as short.
Buffer<ShortIndex> visiting_order(std::span<const double> x, std::span<const double> y) {
  const Index count = std::ssize(x);
  constexpr Index trials = 64;
  if (count < 4 * trials || count > std::numeric_limits<ShortIndex>::max()) return {};
  const auto side = static_cast<Index>(std::sqrt(static_cast<double>(count) / 8));
  const auto cell_along = [side](std::span<const double> values) {
    const Interval extent = finite_extent(values).value_or(Interval());
    const double factor = static_cast<double>(side) / extent.length();
    return [=](Index i) {
      const double place = (values[i] - extent.lower) * factor;
      return place < static_cast<double>(side) ? static_cast<Index>(place) : side - 1;
    };
  };
  const auto column = cell_along(x);
  const auto row = cell_along(y);
  Index leaps = 0;
  for (Index k = 0; k < trials; ++k) {
    const Index i = k * (count - 1) / trials + k % 3;
    leaps +=
        static_cast<Index>(std::abs(column(i + 1) - column(i)) + std::abs(row(i + 1) - row(i)) > 2);
  }
  if (leaps < trials / 2) return {};
  Buffer<ShortIndex> order(count);
  counting_sort(
      count, side * side,
      [&](Index i) { return row(i) * side + (row(i) % 2 == 0 ? column(i) : side - 1 - column(i)); },
      [&](Index i, Index place) { order[place] = static_cast<ShortIndex>(i); });
  return order;
}

}  // namespace

MeshOutcome evaluate_linear(const Mesh& mesh, CallerReals f, std::span<const double> x,
                            std::span<const double> y, double* values) {
  const Buffer<ShortIndex> order = visiting_order(x, y);
  MeshOutcome outcome;
  std::mutex merging;
  const auto keep_least = [&](std::optional<Index>& least, Index found) {
    const std::scoped_lock lock(merging);
    least = std::min(least.value_or(found), found);
  };
  const int threads = threads_for(x.size() * cost::walk_to_point);
  const Index parts = threads == 1 ? 1 : Index{8} * threads;
  parallel_for(parts, threads, [&](Index part, int /*worker*/) {
    const Range range = share(std::ssize(x), parts, part);
    MeshWalk walk(mesh, last_edge);
    Index first_outside = std::ssize(x);
    constexpr Index block = 256;
    std::array<Point, block> points;
    for (Index first = range.first; first < range.end; first += block) {
      const auto number = [&](Index k) { return order.size() > 0 ? order[first + k] : first + k; };
      const Index size = std::min(block, range.end - first);
      for (Index k = 0; k < size; ++k) points[k] = {x[number(k)], y[number(k)]};
      for (Index k = 0; k < size; ++k) {
        Location at;
        if (!walk.locate(points[k], at, [&](Index node) { f.request(node); }))
          return keep_least(outcome.damaged_entry, walk.last_read());
        if (at.is_outside) first_outside = std::min(first_outside, number(k));
        values[number(k)] = linear_value(at, f);
      }
    }
    last_edge = walk.hint();
    if (first_outside < std::ssize(x)) keep_least(outcome.first_outside, first_outside);
  });
  return outcome;
}

MeshOutcome evaluate_cubic(const Mesh& mesh, CallerReals f, CallerReals gradients, Point p,
                           double& value) {
  MeshHint& hint = last_edge;
  MeshWalk walk(mesh, hint);
  Location at;
  const auto request = [&](Index node) {
    f.request(node);
    gradients.request(2 * node);
  };
  if (!walk.locate(p, at, request)) return {walk.last_read(), {}};
  hint = walk.hint();
  const Tangent a = tangent_at(mesh, f, gradients, at.nodes[0]);
  const Tangent b = tangent_at(mesh, f, gradients, at.nodes[at.count > 1 ? 1 : 0]);
  if (at.count == 3) {
    value = clough_tocher({a, b, tangent_at(mesh, f, gradients, at.nodes[2])}, at.weights);
    return {};
  }
  const double s = at.weights[1];
  value = at.count == 1 ? a.f : along_edge(a, b, s);
  if (!at.is_outside) return {};
  const Point gap = p - a.place - s * (b.place - a.place);
  value += (1 - s) * dot(a.gradient, gap) + s * dot(b.gradient, gap);
  return {{}, 0};
}

}  // namespace knotwork
