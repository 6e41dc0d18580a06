#include "fit/shepard/evaluation.h"

#include <limits>
#include <mutex>

#include "base/counting_sort.h"
#include "fit/shepard/blend.h"
#include "fit/shepard/stored_form.h"

namespace knotwork {
namespace {

/// Finds the nodes that reach a point, always in the tree's order.
template <class Dimension>
class Reach {
 public:
  Reach(const Shepard& shepard, Dimension dimension)
      : shepard_(shepard),
        dimension_(dimension),
        layout_{dimension, shepard.nodes.count},
        shape_(dimension, layout_.count),
        codes_(dimension) {
    found_.reserve(64);
  }

  void evaluate(const double* p, Index point, double* result) {
    for (Index j = 0; j < dimension_; ++j) codes_[j] = code_of_coordinate(p[j], ruler(j));
    found_.clear();
    // A distance that is NaN is let through, so that it shows in the result.
    search([&](Index branch) { return holds_point(branch); }, p,
           [&](const Contributor& node) {
             if (!(node.square >= node.radius * node.radius)) found_.push_back(node);
           });
    if (found_.empty()) {
      outcome.first_unreached = std::min(outcome.first_unreached.value_or(point), point);
      find_nearest(p);
    }
    if (found_.empty()) return;
    result[0] = blend(dimension_, shepard_.nodes, shepard_.f, found_, p, result + 1);
  }

  ShepardOutcome outcome;

 private:
  [[nodiscard]] const double* ruler(Index axis) const {
    return shepard_.reals + layout_.ruler(axis);
  }

  [[nodiscard]] bool holds_point(Index branch) const {
    const Index box = layout_.box(branch);
    bool holds = true;
    for (Index j = 0; j < dimension_; ++j) {
      holds &= shepard_.integers[box + 2 * j] <= codes_[j];
      holds &= codes_[j] <= shepard_.integers[box + 2 * j + 1];
    }
    return holds;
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
  void scan(Index leaf, const double* p, Take take) {
    const Range range = shape_.range(leaf);
    for (Index i = range.first; i < range.end; ++i) {
      const Index number = shepard_.integers[i];
      const double* const record = shepard_.reals + i * (quadratic_terms(dimension_) + 1);
      if (number < 1 || number > layout_.count) {
        outcome.damaged_integer = i;
      } else if (!(record[0] > 0)) {
        outcome.damaged_real = layout_.record(i);
      } else {
        take({number - 1, square_distance(dimension_, shepard_.nodes, number - 1, p), record[0],
              record + 1});
      }
    }
  }

  template <class Enters, class Take>
  void search(Enters enters, const double* p, Take take) {
    for (Index branch = 1;;) {
      if (enters(branch)) {
        if (!shape_.is_leaf(branch)) {
          branch *= 2;
          continue;
        }
        scan(branch, p, take);
      }
      branch >>= std::countr_one<std::uint64_t>(branch);  // up to the last left turn
      if (branch++ == 0) return;
    }
  }

  void find_nearest(const double* p) {
    const auto take = [&](const Contributor& node) {
      if (found_.empty() ||
          std::pair(node.square, node.number) < std::pair(found_[0].square, found_[0].number)) {
        found_.assign(1, node);
      }
    };
    Index likely = 1;
    while (!shape_.is_leaf(likely))
      likely = 2 * likely + (square_to(2 * likely + 1, p) < square_to(2 * likely, p) ? 1 : 0);
    scan(likely, p, take);
    search(
        [&](Index branch) { return !found_.empty() && square_to(branch, p) <= found_[0].square; },
        p, take);
  }

  const Shepard& shepard_;
  Dimension dimension_;
  ShepardLayout layout_;
  TreeShape shape_;
  SmallBuffer<std::int32_t, 8> codes_;
  std::vector<Contributor> found_;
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
      const SmallBuffer<double, 8> p(dimension);
      for (Index k = range.first; k < range.end; ++k) {
        const Index point = order.size() > 0 ? order[k] : k;
        for (Index j = 0; j < dimension; ++j) p[j] = points(point, j);
        reach.evaluate(p.data(), point, results + point * (dimension + 1));
      }
      return reach.outcome;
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
  std::vector<Contributor> found;
  for (Index k = 0; k < nodes.count; ++k) {
    const double square = square_distance(plane, nodes, k, p.data());
    if (!(square >= radius * radius))
      found.push_back({k, square, radius, terms + k * quadratic_terms(plane)});
  }
  if (found.empty()) return std::nullopt;
  std::array<double, 2> gradient;
  return blend(plane, nodes, f, found, p.data(), gradient.data());
}

}  // namespace knotwork
