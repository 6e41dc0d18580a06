#include "fit/shepard/evaluation.h"

#include <limits>
#include <mutex>

#include "base/counting_sort.h"
#include "base/selection.h"
#include "fit/shepard/blend.h"
#include "fit/shepard/stored_form.h"

namespace knotwork {
namespace {

/// Evaluates at points from the nodes that reach them, which are always taken in the tree's order.
/// Points that lie close together share one search of the tree.
template <class Dimension>
class Reach {
 public:
  Reach(const Shepard& shepard, Dimension dimension)
      : box_(dimension),
        codes_(2 * dimension),
        p_(dimension),
        shepard_(shepard),
        dimension_(dimension),
        layout_{dimension, shepard.nodes.count},
        shape_(dimension, layout_.count) {
    constexpr Index usual = 64;
    near_.reserve(usual);
    places_.reserve(usual * dimension);
  }

  /// At the points `number(k)`, for k in the range.
  template <class Number>
  void evaluate(const Places& points, Range range, Number number, double* results) {
    for (Index k = range.first, requested = k; k < range.end;) {
      for (Index j = 0; j < dimension_; ++j) box_[j] = {points(number(k), j), points(number(k), j)};
      Index end = k + 1;
      while (end < range.end && widen_box(points, number(end))) ++end;
      for (Index ahead = std::max(requested, end); ahead < std::min(end + 32, range.end); ++ahead) {
        for (Index j = 0; j < dimension_; ++j) prefetch(&points(number(ahead), j));
        prefetch(results + number(ahead) * (dimension_ + 1));
        requested = ahead + 1;
      }
      gather();
      for (; k < end; ++k) {
        for (Index j = 0; j < dimension_; ++j) p_[j] = points(number(k), j);
        evaluate_one(number(k), results + number(k) * (dimension_ + 1));
      }
    }
  }

  [[nodiscard]] ShepardOutcome outcome() const { return outcome_; }

 private:
  [[nodiscard]] const double* ruler(Index axis) const {
    return shepard_.reals + layout_.ruler(axis);
  }

  /// Takes in a point, unless the box would then hold many more nodes than reach any one point.
  bool widen_box(const Places& points, Index point) {
    const auto widened = [&](Index j) {
      return Interval{std::min(box_[j].lower, points(point, j)),
                      std::max(box_[j].upper, points(point, j))};
    };
    double sides = 0;
    for (Index j = 0; j < dimension_; ++j) sides += widened(j).length();
    if (!(sides <= 3 * usual_radius_)) return false;
    for (Index j = 0; j < dimension_; ++j) box_[j] = widened(j);
    return true;
  }

  /// Lists the nodes that reach the box. A distance that is NaN is let through here and later, so
  /// that it shows in the result.
  void gather() {
    for (Index j = 0; j < dimension_; ++j) {
      codes_[2 * j] = code_of_coordinate(box_[j].lower, ruler(j));
      codes_[2 * j + 1] = code_of_coordinate(box_[j].upper, ruler(j));
    }
    near_.clear();
    places_.clear();
    search([&](Index branch) { return meets_box(branch); },
           [&](Index node, const double* record) {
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
    found_.resize(std::max(found_.size(), near_.size()));
    if (!near_.empty()) usual_radius_ = 1 / near_[near_.size() / 2].per_radius;
  }

  void evaluate_one(Index point, double* result) {
    std::size_t count = 0;
    const auto square = [&](Index i) {
      return square_distance(dimension_, &places_[i * dimension_], p_.data());
    };
    for_each_passing(
        {0, std::ssize(near_)}, [&](Index i) { return !(square(i) >= near_[i].square_radius); },
        [&](Index i) {
          found_[count++] = {&near_[i], square(i)};
        });
    if (count > 0) {
      result[0] = blend(dimension_, std::span(found_).first(count), p_.data(), result + 1);
      return;
    }
    outcome_.first_unreached = std::min(outcome_.first_unreached.value_or(point), point);
    extrapolate(result);
  }

  [[nodiscard]] bool meets_box(Index branch) const {
    const Index box = layout_.box(branch);
    bool meets = true;
    for (Index j = 0; j < dimension_; ++j) {
      meets &= shepard_.integers[box + 2 * j] <= codes_[2 * j + 1];
      meets &= codes_[2 * j] <= shepard_.integers[box + 2 * j + 1];
    }
    return meets;
  }

  /// No more than the squared distance of any node in the branch.
  [[nodiscard]] double square_to(Index branch, const double* p) const {
    double square = 0;
    for (Index j = 0; j < dimension_; ++j) {
      const auto code = [&](int k) {
        return static_cast<double>(shepard_.integers[layout_.box(branch) + 2 * j + k]);
      };
      const double steps = (p[j] - ruler(j)[0]) * ruler(j)[1];
      const double gap = std::max({code(0) - 1 - steps, steps - code(1) - 2, 0.0}) / ruler(j)[1];
      square += gap * gap;
    }
    return (1 - 1e-12) * square;
  }

  template <class Take>
  void scan(Index leaf, Take take) {
    const Range range = shape_.range(leaf);
    for (Index i = range.first; i < range.end; ++i) {
      const Index number = shepard_.integers[i];
      const double* const record = shepard_.reals + i * (quadratic_terms(dimension_) + 1);
      if (number < 1 || number > layout_.count) {
        outcome_.damaged_integer = i;
      } else if (!(record[0] > 0)) {
        outcome_.damaged_real = layout_.record(i);
      } else {
        take(number - 1, record);
      }
    }
  }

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

  /// By the quadratic of the nearest node.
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
    const Contributor nearest =
        contributor(fetch(best.second), shepard_.f[best.second], best_record[0], best_record + 1);
    result[0] = blend(dimension_, std::array{Reaching{&nearest, best.first}}, p, result + 1);
  }

  SmallBuffer<Interval, 8> box_;  ///< Of the points that share a search.
  SmallBuffer<std::int32_t, 16> codes_;
  SmallBuffer<double, 8> p_;
  const Shepard& shepard_;
  Dimension dimension_;
  ShepardLayout layout_;
  TreeShape shape_;
  double usual_radius_ = 0;
  std::vector<Contributor> near_;
  std::vector<double> places_;
  std::vector<Reaching> found_;
  ShepardOutcome outcome_;
};

ShepardOutcome check_marks(const Shepard& shepard, const ShepardLayout& layout) {
  if (shepard.integers[layout.mark()] != layout.mark_of_format_1()) return {layout.mark(), {}, {}};
  if (shepard.reals[layout.real_digest()] !=
      static_cast<double>(shepard.integers[layout.integer_digest()])) {
    return {{}, layout.real_digest(), {}};
  }
  for (Index i = layout.ruler(0); i < layout.real_digest(); i += 2) {
    if (!std::isfinite(shepard.reals[i])) return {{}, i, {}};
    if (!std::isnormal(shepard.reals[i + 1]) || shepard.reals[i + 1] < 0) return {{}, i + 1, {}};
  }
  return {};
}

/// Points that follow Morton's curve find their nodes in the cache. Empty if there are few of
/// either.
Buffer<ShortIndex> order_along_curve(const Shepard& shepard, const ShepardLayout& layout,
                                     const Places& points) {
  constexpr Index many = 4096;
  if (std::min(points.count, layout.count) < many ||
      points.count > std::numeric_limits<ShortIndex>::max())
    return {};
  const Index axes = std::min<Index>(layout.dimension, 8);
  const Index bits = (61 - std::countl_zero<std::uint64_t>(points.count)) / axes;
  Buffer<ShortIndex> cells(points.count, 0);
  parallel_ranges(points.count, threads_for(points.count * cost::select_point), [&](Range part) {
    for (Index i = part.first; i < part.end; ++i) {
      for (Index j = 0; j < axes; ++j) {
        const Index code =
            code_of_coordinate(points(i, j), shepard.reals + layout.ruler(j)) >> (31 - bits);
        for (Index bit = 0; bit < bits; ++bit)
          cells[i] |= static_cast<ShortIndex>((code >> bit & 1) << (bit * axes + j));
      }
    }
  });
  Buffer<ShortIndex> order(points.count);
  counting_sort(
      points.count, Index{1} << (bits * axes), [&](Index i) { return cells[i]; },
      [&](Index i, Index place) { order[place] = static_cast<ShortIndex>(i); });
  return order;
}

}  // namespace

ShepardOutcome evaluate_shepard(const Shepard& shepard, const Places& points, double* results) {
  const ShepardLayout layout = {shepard.nodes.dimension, shepard.nodes.count};
  ShepardOutcome outcome = check_marks(shepard, layout);
  if (outcome.damaged_integer || outcome.damaged_real) return outcome;
  const Buffer<ShortIndex> order = order_along_curve(shepard, layout, points);
  const auto evaluate = [&](Range range) {
    return with_dimension(layout.dimension, [&](auto dimension) {
      Reach reach(shepard, dimension);
      reach.evaluate(
          points, range, [&](Index k) { return order.size() > 0 ? order[k] : k; }, results);
      return reach.outcome();
    });
  };
  const int threads = threads_for(points.count * cost::shepard_point);
  if (threads == 1) return evaluate({0, points.count});
  const Index parts = Index{8} * threads;
  std::mutex merging;
  parallel_for(parts, threads, [&](Index part, int /*worker*/) {
    const ShepardOutcome found = evaluate(share(points.count, parts, part));
    const std::scoped_lock lock(merging);
    for (const auto member : {&ShepardOutcome::damaged_integer, &ShepardOutcome::damaged_real,
                              &ShepardOutcome::first_unreached}) {
      if (found.*member && (!(outcome.*member) || found.*member < outcome.*member))
        outcome.*member = found.*member;
    }
  });
  return outcome;
}

std::optional<double> evaluate_with_one_radius(const Places& nodes, const double* f,
                                               const double* terms, double radius,
                                               std::array<double, 2> p) {
  constexpr std::integral_constant<Index, 2> plane;
  std::vector<Contributor> near;
  std::vector<Reaching> found;
  std::vector<std::array<double, 2>> places;
  for (Index k = 0; k < nodes.count; ++k) {
    const std::array place = {nodes(k, 0), nodes(k, 1)};
    const double square = square_distance(plane, place.data(), p.data());
    if (square >= radius * radius) continue;
    near.push_back(contributor(nullptr, f[k], radius, terms + k * quadratic_terms(plane)));
    found.push_back({nullptr, square});
    places.push_back(place);
  }
  if (found.empty()) return std::nullopt;
  for (std::size_t i = 0; i < found.size(); ++i) {
    near[i].place = places[i].data();
    found[i].node = &near[i];
  }
  std::array<double, 2> gradient;
  return blend(plane, found, p.data(), gradient.data());
}

}  // namespace knotwork
