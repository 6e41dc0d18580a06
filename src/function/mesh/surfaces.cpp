#include "function/mesh/surfaces.h"

#include "base/least_index.h"
#include "base/parallel.h"
#include "base/search_hint.h"
#include "function/mesh/clough_tocher.h"
#include "geometry/point_order.h"

namespace knotwork {
namespace {

/// The edge at which this thread's last walk ended, as a hint for each of its two nodes. It is not
/// kept by the mesh's address, so that where a walk meets damage does not depend on that address.
class WalkHint {
 public:
  [[nodiscard]] MeshEdge get() const { return {from_.get(), to_.get()}; }
  void set(MeshEdge edge) {
    from_.set(edge.from);
    to_.set(edge.to);
  }

 private:
  static constexpr char keys[2] = {};
  SearchHint& from_ = SearchHint::of(&keys[0]);
  SearchHint& to_ = SearchHint::of(&keys[1]);
};

/// The sum is clamped to the range of its values, which rounding could otherwise take it beyond.
KNOTWORK_ALWAYS_INLINE inline double linear_value(const Location& at, const double* f) {
  if (at.is_outside) return f[at.nodes[at.weights[1] > at.weights[0] ? 1 : 0]];
  const double a = f[at.nodes[0]];
  const double b = f[at.nodes[at.count > 1 ? 1 : 0]];
  const double c = f[at.nodes[at.count - 1]];
  const double sum = at.weights[0] * a + at.weights[1] * b + at.weights[2] * c;
  return std::min(std::max(sum, std::min(a, std::min(b, c))), std::max(a, std::max(b, c)));
}

/// Whether the points are many, and a sample of their steps shows that they jump about. A jump is a
/// step across more than two of the cells of a grid that has 8 points to a cell.
bool is_worth_ordering(const Places& points) {
  constexpr Index trials = 64;
  if (points.count < 4 * trials || !std::in_range<ShortIndex>(points.count)) return false;
  std::array<Index, trials> sample;
  for (Index k = 0; k < trials; ++k) sample[k] = k * (points.count - 1) / trials + k % 3;
  const Point box = {points.extent(0, sample).length(), points.extent(1, sample).length()};
  const double jump = 2 / std::sqrt(static_cast<double>(points.count) / 8);
  const auto jumps = [&](Index i) {
    return std::abs(points(i + 1, 0) - points(i, 0)) > jump * box.x ||
           std::abs(points(i + 1, 1) - points(i, 1)) > jump * box.y;
  };
  return std::ranges::count_if(sample, jumps) >= trials / 2;
}

}  // namespace

MeshOutcome evaluate_linear(const Mesh<double>& mesh, const double* f, const Places& points,
                            double* values) {
  assert(points.dimension == 2 && points.count >= 1);
  const Buffer<ShortIndex> order =
      is_worth_ordering(points) ? order_in_space(points, Cells::coarse) : Buffer<ShortIndex>();
  LeastIndex damaged_entry;
  LeastIndex first_outside;
  const int threads = threads_for(points.count * cost::walk_to_point);
  const Index parts = threads == 1 ? 1 : Index{8} * threads;
  parallel_for(parts, threads, [&](Index part, int /*worker*/) {
    const Range range = share(points.count, parts, part);
    WalkHint hint;
    MeshWalk walk(mesh, hint.get());
    Index outside = points.count;
    // A block of points is fetched before its walks, so that the cache misses overlap.
    constexpr Index block = 256;
    std::array<Point, block> fetched;
    for (Index first = range.first; first < range.end; first += block) {
      const auto number = [&](Index k) { return order.size() > 0 ? order[first + k] : first + k; };
      const Index size = std::min(block, range.end - first);
      for (Index k = 0; k < size; ++k) fetched[k] = {points(number(k), 0), points(number(k), 1)};
      for (Index k = 0; k < size; ++k) {
        Location at;
        if (!walk.locate(fetched[k], at, [&](Index node) { prefetch(f + node); }))
          return damaged_entry.offer(walk.last_read());
        if (at.is_outside) outside = std::min(outside, number(k));
        values[number(k)] = linear_value(at, f);
      }
    }
    hint.set(walk.last_edge());
    if (outside < points.count) first_outside.offer(outside);
  });
  return {damaged_entry.get(), first_outside.get()};
}

template <class Real>
MeshOutcome evaluate_cubic(const Mesh<Real>& mesh, const Real* f, const Real* gradients, Point p,
                           double& value) {
  assert(std::isfinite(p.x) && std::isfinite(p.y));
  WalkHint hint;
  MeshWalk walk(mesh, hint.get());
  Location at;
  const auto prefetch_node = [&](Index node) {
    prefetch(f + node);
    prefetch(gradients + 2 * node);
  };
  if (!walk.locate(p, at, prefetch_node)) return {walk.last_read(), {}};
  hint.set(walk.last_edge());
  const auto tangent = [&](Index node) {
    return Tangent{mesh.place(node), f[node], {gradients[2 * node], gradients[2 * node + 1]}};
  };
  const Tangent a = tangent(at.nodes[0]);
  const Tangent b = tangent(at.nodes[at.count > 1 ? 1 : 0]);
  if (at.count == 3) {
    value = clough_tocher({a, b, tangent(at.nodes[2])}, at.weights);
    return {};
  }
  const double s = at.weights[1];
  value = at.count == 1 ? a.f : along_edge(a, b, s);
  if (!at.is_outside) return {};
  const Point gap = p - a.place - s * (b.place - a.place);
  value += (1 - s) * dot(a.gradient, gap) + s * dot(b.gradient, gap);
  return {{}, 0};
}

template MeshOutcome evaluate_cubic(const Mesh<double>&, const double*, const double*, Point,
                                    double&);
template MeshOutcome evaluate_cubic(const Mesh<float>&, const float*, const float*, Point, double&);

}  // namespace knotwork
