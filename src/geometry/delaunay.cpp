// Bowyer and Watson's method. Each new point removes the triangles whose circumcircles contain it,
// and is joined to the rim of the hole that they leave. Each edge of the hull has a fictitious
// triangle beyond it, whose third corner is at infinity and whose circle is the outer half-plane.
#include "geometry/delaunay.h"

#include <bit>
#include <limits>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include "base/counting_sort.h"
#include "geometry/point_order.h"
#include "geometry/predicates.h"
#include "linalg/scans.h"

namespace knotwork {
namespace {

using Vertex = std::uint32_t;
constexpr Vertex at_infinity = std::numeric_limits<Vertex>::max();

/// 4t + k is corner k of triangle t, and also the edge opposite to it.
using Corner = std::uint32_t;
constexpr Corner next_corner(Corner c) { return (c & 3) == 2 ? c - 2 : c + 1; }
constexpr Corner previous_corner(Corner c) { return (c & 3) == 0 ? c + 2 : c - 1; }

struct Triangle {
  std::array<Vertex, 3> vertices;  ///< Anticlockwise.
  std::array<Corner, 3> facing;    ///< For each edge, the same edge in the adjoining triangle.
};

class Triangulation {
 public:
  /// The first three points run anticlockwise.
  explicit Triangulation(Buffer<Point> points)
      : points_(std::move(points)), triangles_(2 * points_.size()) {
    assert(orientation(points_[0], points_[1], points_[2]) > 0);
    triangles_[0] = {{0, 1, 2}, {4, 8, 12}};
    triangles_[1] = {{at_infinity, 2, 1}, {0, 14, 9}};
    triangles_[2] = {{at_infinity, 0, 2}, {1, 6, 13}};
    triangles_[3] = {{at_infinity, 1, 0}, {2, 10, 5}};
  }

  /// If an earlier vertex is at the same place, returns that and inserts nothing.
  std::optional<Vertex> insert(Vertex added) {
    const Point p = points_[added];
    const std::uint32_t found = locate(p);
    for (const Vertex v : triangles_[found].vertices) {
      if (v != at_infinity && points_[v] == p) return v;
    }
    dig(found, p);
    fill(added);
    return std::nullopt;
  }

  /// `numbers` gives each vertex's number in the original order of the points.
  NeighbourLists lists(std::span<const std::uint32_t> numbers) &&;

 private:
  struct RimEdge {
    Vertex from;
    Vertex to;
    Corner outside;
  };

  [[nodiscard]] Vertex vertex(Corner c) const { return triangles_[c / 4].vertices[c % 4]; }
  Corner& facing(Corner c) { return triangles_[c / 4].facing[c % 4]; }

  /// The triangle that contains p, which is a fictitious one if p is outside the hull. The walk
  /// crosses any edge that separates it from p. In a Delaunay triangulation that cannot cycle.
  std::uint32_t locate(Point p) {
    const auto has_beyond = [&](Corner c) {
      return orientation(points_[vertex(next_corner(c))], points_[vertex(previous_corner(c))], p) <
             0;
    };
    Corner entered = has_beyond(start_) ? facing(start_) : start_;
    while (vertex(entered) != at_infinity) {
      if (has_beyond(next_corner(entered))) {
        entered = facing(next_corner(entered));
      } else if (has_beyond(previous_corner(entered))) {
        entered = facing(previous_corner(entered));
      } else {
        break;
      }
    }
    return entered / 4;
  }

  [[nodiscard]] bool circle_contains(const Triangle& triangle, Point p) const {
    const auto [a, b, c] = triangle.vertices;
    if (std::max({a, b, c}) != at_infinity)
      return is_in_circle(points_[a], points_[b], points_[c], p);
    const Point from = points_[a == at_infinity ? b : (b == at_infinity ? c : a)];
    const Point to = points_[a == at_infinity ? c : (b == at_infinity ? a : b)];
    const int side = orientation(from, to, p);
    return side > 0 || (side == 0 && (from < p) == (p < to));  // or within the edge
  }

  /// Lists the triangles of the hole, and the edges of its rim. The triangles are connected as a
  /// tree, so a depth-first search meets the edges in anticlockwise order.
  void dig(std::uint32_t first, Point p) {
    hole_.assign(1, first);
    rim_.clear();
    pending_.assign({4 * first + 2, 4 * first + 1, 4 * first});
    while (!pending_.empty()) {
      const Corner edge = pending_.back();
      const Corner beyond = facing(edge);
      if (circle_contains(triangles_[beyond / 4], p)) {
        hole_.push_back(beyond / 4);
        pending_.back() = previous_corner(beyond);
        pending_.push_back(next_corner(beyond));
      } else {
        pending_.pop_back();
        rim_.push_back({vertex(next_corner(edge)), vertex(previous_corner(edge)), beyond});
      }
    }
  }

  /// Joins the new vertex to each edge of the rim, reusing the triangles of the hole.
  void fill(Vertex added) {
    assert(rim_.size() == hole_.size() + 2);
    hole_.push_back(count_++);
    hole_.push_back(count_++);
    std::uint32_t before = hole_.back();
    for (std::size_t i = 0; i < rim_.size(); before = hole_[i++]) {
      const auto [from, to, outside] = rim_[i];
      const std::uint32_t after = hole_[i + 1 < hole_.size() ? i + 1 : 0];
      triangles_[hole_[i]] = {{added, from, to}, {outside, 4 * after + 2, 4 * before + 1}};
      facing(outside) = 4 * hole_[i];
      if (from != at_infinity && to != at_infinity) start_ = 4 * hole_[i];
    }
  }

  Buffer<Point> points_;
  Buffer<Triangle> triangles_;
  std::uint32_t count_ = 4;
  Corner start_ = 0;  ///< Where the next walk starts: a real triangle at the last point.
  std::vector<std::uint32_t> hole_;
  std::vector<RimEdge> rim_;
  std::vector<Corner> pending_;
};

NeighbourLists Triangulation::lists(std::span<const std::uint32_t> numbers) && {
  const Index count = std::exchange(points_, {}).size();
  Buffer<Corner> corner_at(count);
  Buffer<std::uint32_t> degrees(count, 0);
  for (Corner c = 0; c < 4 * count_; ++c) {
    if (c % 4 == 3 || vertex(c) == at_infinity) continue;
    corner_at[vertex(c)] = c;
    ++degrees[vertex(c)];
  }
  Buffer<std::uint32_t> ends(count);
  for (Index v = 0; v < count; ++v) ends[numbers[v]] = degrees[v];
  std::partial_sum(ends.data(), ends.data() + count, ends.data());

  Buffer<std::uint32_t> entries(ends[count - 1]);
  std::vector<std::uint32_t> ring;
  for (Index v = 0; v < count; ++v) {
    ring.clear();
    for (Corner c = corner_at[v]; ring.size() < degrees[v];
         c = next_corner(facing(next_corner(c)))) {
      const Vertex neighbour = vertex(next_corner(c));
      ring.push_back(neighbour == at_infinity ? 0 : numbers[neighbour] + 1);
    }
    const auto lowest = std::ranges::min_element(ring);
    std::ranges::rotate_copy(ring, *lowest == 0 ? lowest + 1 : lowest,
                             &entries[ends[numbers[v]] - degrees[v]]);
  }
  return {std::move(entries), std::move(ends)};
}

/// Inserting in random order bounds the expected work, and inserting in spatial order keeps the
/// walks short. To get both, the points are dealt pseudo-randomly into rounds that grow eightfold,
/// each in spatial order (N. Amenta, S. Choi and G. Rote, Proc. 19th Symp. Comput. Geom. (2003)
/// 211-219).
Buffer<std::uint32_t> insertion_order(std::span<const double> x, std::span<const double> y) {
  const Buffer<ShortIndex> along =
      order_in_space({2, std::ssize(x), nullptr, {x.data(), y.data()}}, Cells::fine);
  constexpr int rounds = 12;
  const auto round_of = [](Index i) {
    std::uint64_t mixed = (i + 1) * 0x9e3779b97f4a7c15;
    mixed = (mixed ^ mixed >> 32) * 0x9e3779b97f4a7c15;
    return std::max(0, rounds - 1 - std::countl_zero(mixed) / 3);
  };
  Buffer<std::uint32_t> order(along.size());
  counting_sort(along.size(), rounds, round_of,
                [&](Index i, Index place) { order[place] = along[i]; });
  return order;
}

/// The points in that order. If it loses no digit, they are scaled to about 1, where the
/// floating-point forms of the predicates neither overflow nor underflow.
Buffer<Point> scaled_points(std::span<const double> x, std::span<const double> y,
                            std::span<const std::uint32_t> order) {
  const double factor = std::min(scale_of(x).factor(), scale_of(y).factor());
  const double inverse = 1 / factor;
  const auto is_kept = [&](double value) { return value * factor * inverse == value; };
  const bool scales = std::ranges::all_of(x, is_kept) && std::ranges::all_of(y, is_kept);
  Buffer<Point> points(std::ssize(order));
  for (Index i = 0; i < points.size(); ++i) {
    points[i] = (scales ? factor : 1) * Point{x[order[i]], y[order[i]]};
  }
  return points;
}

EqualNodes in_order(Index one, Index other) { return {std::min(one, other), std::max(one, other)}; }

}  // namespace

std::variant<NeighbourLists, EqualNodes, CollinearNodes> triangulate(std::span<const double> x,
                                                                     std::span<const double> y) {
  assert(x.size() >= 3 && x.size() == y.size());
  const Index count = short_count(4 * std::ssize(x)) / 4;
  Buffer<std::uint32_t> order = insertion_order(x, y);
  Buffer<Point> points = scaled_points(x, y, order.span());
  if (points[0] == points[1]) return in_order(order[0], order[1]);

  Index third = 2;
  while (third < count && orientation(points[0], points[1], points[third]) == 0) ++third;
  if (third == count) {
    const auto point = [&](std::uint32_t i) { return Point{x[i], y[i]}; };
    std::ranges::sort(order.span(), std::less(), point);
    const auto all = order.span();
    const auto equal = std::ranges::adjacent_find(all, {}, point);
    if (equal != all.end()) return in_order(equal[0], equal[1]);
    return CollinearNodes{};
  }
  const auto exchange = [&](Index i, Index j) {
    std::swap(points[i], points[j]);
    std::swap(order[i], order[j]);
  };
  exchange(2, third);
  if (orientation(points[0], points[1], points[2]) < 0) exchange(0, 1);

  Triangulation triangulation(std::move(points));
  for (Vertex v = 3; v < count; ++v) {
    if (const auto equal = triangulation.insert(v)) return in_order(order[*equal], order[v]);
  }
  return std::move(triangulation).lists(order.span());
}

}  // namespace knotwork
