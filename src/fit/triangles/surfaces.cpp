#include "fit/triangles/surfaces.h"

#include <mutex>

#include "base/buffer.h"
#include "base/counting_sort.h"
#include "linalg/scans.h"

namespace knotwork {
namespace {

/// Programs ask for one point after another. It is only ever a guess, and is checked as it is used.
constinit thread_local MeshHint last_edge;

struct Tangent {
  Point place;
  double f;
  Point gradient;

  /// The Bezier ordinate a third of the way along an offset.
  [[nodiscard]] double toward(Point offset) const { return f + dot(gradient, offset) / 3; }
};

double along_edge(const Tangent& a, const Tangent& b, double s) {
  const Point edge = b.place - a.place;
  const double r = 1 - s;
  return r * r * (r * a.f + 3 * s * a.toward(edge)) +
         s * s * (s * b.f + 3 * r * b.toward(-1 * edge));
}

/// The triangle is split at its centroid. All the numbers named here are Bezier ordinates.
double clough_tocher(const std::array<Tangent, 3>& v, const std::array<double, 3>& weights) {
  std::array<Point, 3> to_centre;
  std::array<double, 3> inner;
  for (int i = 0; i < 3; ++i) {
    to_centre[i] =
        1.0 / 3 * ((v[(i + 1) % 3].place - v[i].place) - (v[i].place - v[(i + 2) % 3].place));
    inner[i] = v[i].toward(to_centre[i]);
  }
  // For the edge opposite to each corner: its two ordinates, and the one in the middle of its part.
  std::array<double, 3> first;
  std::array<double, 3> second;
  std::array<double, 3> middle;
  for (int k = 0; k < 3; ++k) {
    const int i = (k + 1) % 3;
    const int j = (k + 2) % 3;
    const Point edge = v[j].place - v[i].place;
    const Point direction = 1 / reach_of(edge) * edge;
    const double h = dot(to_centre[i], direction) / dot(edge, direction);
    first[k] = v[i].toward(edge);
    second[k] = v[j].toward(-1 * edge);
    middle[k] = (inner[i] + inner[j] + (1 - h) * (2 * first[k] - v[i].f - second[k]) +
                 h * (2 * second[k] - v[j].f - first[k])) /
                2;
  }
  std::array<double, 3> near_centre;
  for (int i = 0; i < 3; ++i)
    near_centre[i] = (inner[i] + middle[(i + 1) % 3] + middle[(i + 2) % 3]) / 3;
  const double centre = (near_centre[0] + near_centre[1] + near_centre[2]) / 3;

  const auto k = std::ranges::min_element(weights) - weights.begin();
  const auto i = (k + 1) % 3;
  const auto j = (k + 2) % 3;
  const double r = weights[i] - weights[k];
  const double s = weights[j] - weights[k];
  const double t = 3 * weights[k];
  return r * r * (r * v[i].f + 3 * (s * first[k] + t * inner[i])) +
         s * s * (s * v[j].f + 3 * (r * second[k] + t * inner[j])) +
         t * t * (t * centre + 3 * (r * near_centre[i] + s * near_centre[j])) +
         6 * r * s * t * middle[k];
}

double linear_value(const Location& at, CallerReals f) {
  if (at.is_outside) return f[at.nodes[at.weights[1] > at.weights[0] ? 1 : 0]];
  double sum = 0;
  Interval range = {f[at.nodes[0]], f[at.nodes[0]]};
  for (int k = 0; k < at.count; ++k) {
    const double value = f[at.nodes[k]];
    sum += at.weights[k] * value;
    range = {std::min(range.lower, value), std::max(range.upper, value)};
  }
  return sum < range.lower ? range.lower : std::min(sum, range.upper);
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
    MeshHint hint = last_edge;
    Index first_outside = std::ssize(x);
    constexpr Index block = 256;
    std::array<Point, block> points;
    for (Index first = range.first; first < range.end; first += block) {
      const auto number = [&](Index k) { return order.size() > 0 ? order[first + k] : first + k; };
      const Index size = std::min(block, range.end - first);
      for (Index k = 0; k < size; ++k) points[k] = {x[number(k)], y[number(k)]};
      for (Index k = 0, culprit = 0; k < size; ++k) {
        const std::optional<Location> at = locate(mesh, points[k], hint, culprit);
        if (!at) return keep_least(outcome.damaged_entry, culprit);
        if (at->is_outside) first_outside = std::min(first_outside, number(k));
        values[number(k)] = linear_value(*at, f);
      }
    }
    last_edge = hint;
    if (first_outside < std::ssize(x)) keep_least(outcome.first_outside, first_outside);
  });
  return outcome;
}

MeshOutcome evaluate_cubic(const Mesh& mesh, CallerReals f, CallerReals gradients, Point p,
                           double& value) {
  Index culprit = 0;
  MeshHint hint = last_edge;
  const std::optional<Location> at = locate(mesh, p, hint, culprit);
  if (!at) return {culprit, {}};
  last_edge = hint;
  const auto tangent = [&](int k) {
    const Index node = at->nodes[std::min(k, at->count - 1)];
    return Tangent{mesh.place(node), f[node], {gradients[2 * node], gradients[2 * node + 1]}};
  };
  if (at->count == 3) {
    value = clough_tocher({tangent(0), tangent(1), tangent(2)}, at->weights);
    return {};
  }
  const Tangent a = tangent(0);
  const Tangent b = tangent(1);
  const double s = at->weights[1];
  value = at->count == 1 ? a.f : along_edge(a, b, s);
  if (!at->is_outside) return {};
  const Point gap = p - a.place - s * (b.place - a.place);
  value += (1 - s) * dot(a.gradient, gap) + s * dot(b.gradient, gap);
  return {{}, 0};
}

}  // namespace knotwork
