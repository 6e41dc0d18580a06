#include "function/shepard/interpolant.h"

#include <limits>

#include "base/least_index.h"
#include "base/parallel.h"
#include "function/shepard/point_group.h"
#include "geometry/node_tree.h"
#include "geometry/point_order.h"

namespace knotwork {
namespace {

/// Successive points that lie close together share one search of the tree, for the nodes that reach
/// their bounding box. The nodes are always summed in the tree's order, so sharing changes no bit.
template <class Dimension>
class ShepardEvaluator {
 public:
  ShepardEvaluator(const Shepard& shepard, Dimension dimension)
      : group_(dimension),
        box_(dimension),
        codes_(2 * dimension),
        p_(dimension),
        shepard_(shepard),
        dimension_(dimension),
        shape_(dimension, shepard.nodes.count) {
    constexpr Index usual = 64;
    near_.reserve(usual);
    places_.reserve(usual * dimension);
  }

  /// Evaluates at the points numbered `number(k)`, for each k in the range.
  template <class Number>
  void evaluate(const Places& points, Range range, Number number, double* results) {
    for (Index k = range.first, prefetched = k; k < range.end;) {
      start_box(points, number(k));
      Index end = k + 1;
      while (end < std::min(k + most_sharing, range.end) && widen_box(points, number(end))) ++end;
      for (; prefetched < std::min(end + most_sharing, range.end); ++prefetched) {
        for (Index j = 0; j < dimension_; ++j) prefetch(&points(number(prefetched), j));
        prefetch(results + number(prefetched) * (dimension_ + 1));
      }
      // The box is sized by the radii met last, so it may take in a dense cluster of nodes. If it
      // meets too many, the point is searched for alone.
      if (end == k + 1 || !gather(Index{64} << std::min<Index>(dimension_, 8))) {
        start_box(points, number(k));
        end = k + 1;
        gather(shape_.count);
      }
      for (; k < end; k = std::min(k + PointGroup::most, end)) {
        evaluate_group(
            points, std::min(PointGroup::most, end - k), [&](Index i) { return number(k + i); },
            results);
      }
    }
  }

  [[nodiscard]] ShepardOutcome outcome() const { return outcome_; }

 private:
  /// The most points that share a search.
  static constexpr Index most_sharing = 32;

  [[nodiscard]] const double* ruler(Index axis) const { return shepard_.rulers + 2 * axis; }

  /// The code of the lower (0) or upper (1) side of a branch's box.
  [[nodiscard]] Index side_code(Index branch, Index axis, int side) const {
    return shepard_.tree[shepard_.boxes + 2 * dimension_ * (branch - 1) + 2 * axis + side];
  }

  void start_box(const Places& points, Index point) {
    for (Index j = 0; j < dimension_; ++j) box_[j] = {points(point, j), points(point, j)};
  }

  /// Widens the box to include a point, unless its sides would grow to more than about a radius.
  /// Many more nodes would then reach the box than reach any one point.
  bool widen_box(const Places& points, Index point) {
    const auto widened = [&](Index j) {
      return Interval{std::min(box_[j].lower, points(point, j)),
                      std::max(box_[j].upper, points(point, j))};
    };
    double sides = 0;
    for (Index j = 0; j < dimension_; ++j) sides += widened(j).length();
    if (!(sides <= static_cast<double>(dimension_ + 2) * usual_radius_)) return false;
    for (Index j = 0; j < dimension_; ++j) box_[j] = widened(j);
    return true;
  }

  /// Lists the nodes that reach the box. Returns false if there are more than `most`.
  bool gather(Index most) {
    for (Index j = 0; j < dimension_; ++j) {
      codes_[2 * j] = code_of_coordinate(box_[j].lower, ruler(j));
      codes_[2 * j + 1] = code_of_coordinate(box_[j].upper, ruler(j));
    }
    near_.clear();
    places_.clear();
    const auto enters = [&](Index branch) {
      if (std::ssize(near_) > most || !meets_box(branch)) return false;
      if (shape_.is_leaf(branch)) prefetch_leaf(branch);
      return true;
    };
    search(enters, [&](Index node, const double* record) {
      double square = 0;
      for (Index j = 0; j < dimension_; ++j) {
        const double place = shepard_.nodes(node, j);
        const double gap = std::min(std::max(place, box_[j].lower), box_[j].upper) - place;
        square += gap * gap;
      }
      if (square >= record[0] * record[0]) return;
      near_.push_back(contributor(nullptr, shepard_.f[node], record[0], record + 1));
      for (Index j = 0; j < dimension_; ++j) places_.push_back(shepard_.nodes(node, j));
    });
    for (Index i = 0; i < std::ssize(near_); ++i) near_[i].place = &places_[i * dimension_];
    if (!near_.empty()) usual_radius_ = 1 / near_[near_.size() / 2].per_radius;
    return std::ssize(near_) <= most;
  }

  template <class Number>
  void evaluate_group(const Places& points, Index count, Number number, double* results) {
    std::array<bool, PointGroup::most> is_reached = {};
    if (!near_.empty()) {
      group_.blend(near_, count, [&](Index k, Index j) { return points(number(k), j); });
      for (Index k = 0; k < count; ++k) {
        is_reached[k] = group_.is_reached(k);
        group_.store(k, results + number(k) * (dimension_ + 1));
      }
    }
    for (Index k = 0; k < count; ++k) {
      if (is_reached[k]) continue;
      const Index point = number(k);
      outcome_.first_unreached = std::min(outcome_.first_unreached.value_or(point), point);
      for (Index j = 0; j < dimension_; ++j) p_[j] = points(point, j);
      extrapolate(results + point * (dimension_ + 1));
    }
  }

  [[nodiscard]] bool meets_box(Index branch) const {
    bool meets = true;
    for (Index j = 0; j < dimension_; ++j) {
      meets &= side_code(branch, j, 0) <= codes_[2 * j + 1];
      meets &= codes_[2 * j] <= side_code(branch, j, 1);
    }
    return meets;
  }

  /// A lower bound on the squared distance from p to the nodes of a branch. The box is widened by a
  /// code each way, and the sum is reduced a little, to allow for rounding.
  [[nodiscard]] double square_to(Index branch, const double* p) const {
    double square = 0;
    for (Index j = 0; j < dimension_; ++j) {
      const auto code = [&](int side) { return static_cast<double>(side_code(branch, j, side)); };
      const double steps = (p[j] - ruler(j)[0]) * ruler(j)[1];
      const double gap = std::max({code(0) - 1 - steps, steps - code(1) - 2, 0.0}) / ruler(j)[1];
      square += gap * gap;
    }
    return (1 - 1e-12) * square;
  }

  /// A leaf's nodes are scattered through the caller's arrays, so each is likely to miss the cache.
  KNOTWORK_ALWAYS_INLINE void prefetch_leaf(Index leaf) const {
    const Range range = shape_.range(leaf);
    for (Index i = range.first; i < range.end; ++i) {
      const Index node = std::clamp<Index>(shepard_.tree[i], 1, shape_.count) - 1;
      prefetch(&shepard_.nodes(node, 0));
      prefetch(&shepard_.nodes(node, 1));
      prefetch(shepard_.f + node);
    }
  }

  /// Calls `take(node, record)` for each undamaged node of a leaf.
  template <class Take>
  void scan(Index leaf, Take take) {
    const Range range = shape_.range(leaf);
    for (Index i = range.first; i < range.end; ++i) {
      const Index number = shepard_.tree[i];
      const double* const record = shepard_.records + i * record_size(dimension_);
      if (number < 1 || number > shape_.count) {
        outcome_.damaged_number = i;
      } else if (!(record[0] > 0)) {
        outcome_.damaged_radius = i;
      } else {
        take(number - 1, record);
      }
    }
  }

  /// Scans the leaves from left to right, skipping each branch for which `enters` is false.
  template <class Enters, class Take>
  void search(Enters enters, Take take) {
    for (Index branch = 1;;) {
      if (enters(branch)) {
        if (!shape_.is_leaf(branch)) {
          branch *= 2;
          continue;
        }
        scan(branch, take);
      }
      branch >>= std::countr_one<std::uint64_t>(branch);  // up to the last left turn
      if (branch++ == 0) return;
    }
  }

  /// Evaluates the quadratic of the node nearest to `p_`. A likely leaf is scanned first, to give
  /// the full search a bound.
  void extrapolate(double* result) {
    const double* const p = p_.data();
    const SmallBuffer<double, 8> place(dimension_);
    const auto fetch = [&](Index node) {
      for (Index j = 0; j < dimension_; ++j) place[j] = shepard_.nodes(node, j);
      return place.data();
    };
    const double* best_record = nullptr;
    std::pair<double, Index> best;
    const auto take = [&](Index node, const double* record) {
      const std::pair found(square_distance(dimension_, fetch(node), p), node);
      if (best_record == nullptr || found < best)
        std::tie(best, best_record) = std::pair(found, record);
    };
    Index likely = 1;
    while (!shape_.is_leaf(likely))
      likely = 2 * likely + (square_to(2 * likely + 1, p) < square_to(2 * likely, p) ? 1 : 0);
    scan(likely, take);
    if (best_record == nullptr) return;
    search([&](Index branch) { return square_to(branch, p) <= best.first; }, take);
    constexpr double reaches_all = std::numeric_limits<double>::quiet_NaN();
    const Contributor nearest = {fetch(best.second), shepard_.f[best.second], reaches_all, 0,
                                 best_record + 1};
    group_.blend({&nearest, 1}, 1, [&](Index /*k*/, Index j) { return p[j]; });
    group_.store(0, result);
  }

  PointGroup group_;
  SmallBuffer<Interval, 8> box_;  ///< Bounds the points that share a search.
  SmallBuffer<std::int32_t, 16> codes_;
  SmallBuffer<double, 8> p_;
  const Shepard& shepard_;
  Dimension dimension_;
  TreeShape shape_;
  double usual_radius_ = 0;
  std::vector<Contributor> near_;
  std::vector<double> places_;
  ShepardOutcome outcome_;
};

}  // namespace

ShepardOutcome evaluate_shepard(const Shepard& shepard, const Places& points, double* results) {
  assert(points.dimension == shepard.nodes.dimension && points.dimension >= 2);
  constexpr Index many = 4096;  // with fewer nodes or points, ordering saves less than it costs
  const Buffer<ShortIndex> order =
      std::min(points.count, shepard.nodes.count) >= many && std::in_range<ShortIndex>(points.count)
          ? order_in_space(points, Cells::coarse)
          : Buffer<ShortIndex>();
  const auto evaluate = [&](Range range) {
    return with_dimension(points.dimension, [&](auto dimension) {
      ShepardEvaluator evaluator(shepard, dimension);
      evaluator.evaluate(
          points, range, [&](Index k) { return order.size() > 0 ? order[k] : k; }, results);
      return evaluator.outcome();
    });
  };
  const int threads = threads_for(points.count * cost::shepard_point);
  if (threads == 1) return evaluate({0, points.count});
  const Index parts = Index{8} * threads;
  LeastIndex damaged_number;
  LeastIndex damaged_radius;
  LeastIndex first_unreached;
  parallel_for(parts, threads, [&](Index part, int /*worker*/) {
    const ShepardOutcome found = evaluate(share(points.count, parts, part));
    damaged_number.offer(found.damaged_number);
    damaged_radius.offer(found.damaged_radius);
    first_unreached.offer(found.first_unreached);
  });
  return {damaged_number.get(), damaged_radius.get(), first_unreached.get()};
}

std::optional<double> evaluate_with_one_radius(const Places& nodes, const double* f,
                                               const double* terms, double radius,
                                               std::array<double, 2> p) {
  assert(nodes.dimension == 2 && radius >= 0);
  constexpr std::integral_constant<Index, 2> plane;
  std::vector<Contributor> near;
  std::vector<std::array<double, 2>> places;
  for (Index k = 0; k < nodes.count; ++k) {
    const std::array place = {nodes(k, 0), nodes(k, 1)};
    if (square_distance(plane, place.data(), p.data()) >= radius * radius) continue;
    near.push_back(contributor(nullptr, f[k], radius, terms + k * quadratic_terms(plane)));
    places.push_back(place);
  }
  if (near.empty()) return std::nullopt;
  for (std::size_t i = 0; i < near.size(); ++i) near[i].place = places[i].data();
  PointGroup group(plane);
  group.blend(near, 1, [&](Index /*k*/, Index j) { return p[j]; });
  std::array<double, 3> results;
  group.store(0, results.data());
  return results[0];
}

}  // namespace knotwork
