#include "fit/two_stage/local_stage.h"

#include <memory>
#include <utility>

#include "base/parallel.h"
#include "fit/two_stage/hybrid_fit.h"
#include "fit/two_stage/pure_radial_fit.h"
#include "fit/two_stage/thinning.h"

namespace knotwork {
namespace {

using kernels::group;

/// Of a local domain, before it grows. It was fitted to NAG's plots.
constexpr double radius_in_cells = 1;

/// The second try at an edge is our own, and takes a wider disc. The margin is as far inside the
/// box as that disc can go and still hold the corner.
constexpr double edge_radius = 1.25;
constexpr double edge_margin = 0.85;

/// Which of two equally near points is taken depends on the search before, and so on the batches.
/// Their number must not depend on that of the threads.
constexpr Index batches = 64;

}  // namespace

/// Collects local problems until they fill a vector.
class LocalStage::PolynomialQueue {
 public:
  explicit PolynomialQueue(const kernels::LocalSettings& settings) : settings_(settings) {}

  /// The selection for the next problem.
  Selection& selection() { return selections_[size_]; }

  void push(const Site& site) {
    problems_[size_] = {selection().numbers().data(),
                        selection().size(),
                        site.centre.u,
                        site.centre.v,
                        site.polynomial,
                        site.degree};
    if (++size_ == group) flush();
  }

  void flush() {
    kernels::active().fit_locally(settings_, problems_.data(), std::exchange(size_, 0));
  }

 private:
  kernels::LocalSettings settings_;
  std::array<Selection, group> selections_;
  std::array<kernels::LocalProblem, group> problems_ = {};
  Index size_ = 0;
};

/// Fits at once, with the same interface.
class LocalStage::RadialQueue {
 public:
  RadialQueue(const CellPoint* points, const Pattern& pattern, std::unique_ptr<RadialFit> fit,
              RadialFit::Review review)
      : points_(points), pattern_(pattern), fit_(std::move(fit)), review_(review) {}

  Selection& selection() { return selection_; }

  void push(const Site& site) {
    const bool too_many = selection_.size() > RadialFit::most_points;
    if (too_many) thin(points_, selection_.numbers(), RadialFit::most_points, thinned_);
    fit_->fit(points_, (too_many ? thinned_ : selection_).numbers(), pattern_, site.centre, review_,
              site.polynomial);
  }

  static void flush() {}

 private:
  const CellPoint* points_;
  const Pattern& pattern_;
  std::unique_ptr<RadialFit> fit_;
  RadialFit::Review review_;
  Selection selection_;
  Selection thinned_;
};

LocalStage::LocalStage(CellPoints points, const LocalRules& rules, int level,
                       RadialFit::Review review)
    : points_(std::move(points)),
      rules_(rules),
      review_(review),
      degree_(rules.radial ? 3 * level : rules.starting_degree) {
  if (rules.radial) samples_.emplace(level);
}

kernels::LocalSettings LocalStage::settings(const Pattern& pattern,
                                            const PointCounts& least_points) const {
  return {points_.data(),         pattern.a_axis() == y_axis,  pattern.a_sign(),
          rules_.starting_degree, rules_.least_singular_value, least_points.data()};
}

LocalPolynomials LocalStage::fit(const Pattern& pattern) {
  const Index slots = pattern.slot_count();
  LocalPolynomials polynomials(slots, degree_);
  Buffer<std::int8_t> degrees(slots);
  const Cost selecting = points_.size() * cost::select_point;

  // Batches are bands of the mesh's own rows, which is how the points are stored.
  const PerAxis<Index> cells = points_.cells();
  const auto sites = [&](Index band, FunctionRef<void(const Site&)> visit) {
    const Range rows = share(cells[y_axis] + 2, batches, band);
    for (Index row = rows.first - 1; row < rows.end - 1; ++row) {
      for (Index column = -1; column <= cells[x_axis]; ++column) {
        const auto cell =
            pattern.a_axis() == y_axis ? Pattern::Cell{row, column} : Pattern::Cell{column, row};
        if (!pattern.is_black(cell.i, cell.j)) continue;
        const Index slot = pattern.slot(cell.i, cell.j);
        visit({pattern.centroid(cell), polynomials[slot], &degrees[slot]});
      }
    }
  };
  if (rules_.radial && samples_) {
    const auto make_fit = [&, &radial = *rules_.radial,
                           &samples = *samples_]() -> std::unique_ptr<RadialFit> {
      if (!radial.is_hybrid) return std::make_unique<PureRadialFit>(radial, samples);
      return std::make_unique<HybridFit>(radial, samples, rules_.starting_degree,
                                         rules_.least_singular_value);
    };
    fit_sites(threads_for(selecting + slots * cost::radial_fit), sites, radius_in_cells,
              [&] { return RadialQueue(points_.data(), pattern, make_fit(), review_); });
  } else {
    fit_sites(threads_for(selecting + slots * cost::local_fit), sites, radius_in_cells,
              [&] { return PolynomialQueue(settings(pattern, usual_point_counts)); });
    refit_edges(pattern, polynomials, degrees.span());
  }
  return polynomials;
}

// A triangle at or beyond the edge of the box has all its data to one side, and so can fail the
// test of its degree however good they are. It gets a second chance further in. The polynomial
// is then used away from its centre, which is safe only with twice as many points as terms.
void LocalStage::refit_edges(const Pattern& pattern, LocalPolynomials& polynomials,
                             std::span<const std::int8_t> degrees) {
  const Index plenty = cautious_point_counts[std::min(rules_.starting_degree, 3)];
  struct Refit {
    Pattern::Cell cell;
    Pattern::Offset move;
    std::int8_t degree = 0;
  };
  std::vector<Refit> refits;
  Selection nearby;
  for (Index j = -1; j <= pattern.rows(); ++j) {
    for (Index i = -1; i <= pattern.columns(); ++i) {
      const Pattern::Offset move = pattern.move_inside({i, j}, edge_margin);
      if (move.a == 0 && move.b == 0) {
        i = std::max(i, pattern.columns() - 2);  // on to the far edge
      } else if (pattern.is_black(i, j) && degrees[pattern.slot(i, j)] < rules_.starting_degree) {
        points_.select_within(pattern.centroid({i, j}, move), edge_radius, nearby);
        if (std::max(nearby.size(), rules_.least_points) >= plenty)
          refits.push_back({{i, j}, move});
      }
    }
  }

  LocalPolynomials moved(std::ssize(refits), rules_.starting_degree);
  const auto sites = [&](Index part, FunctionRef<void(const Site&)> visit) {
    const Range range = share(std::ssize(refits), batches, part);
    for (Index k = range.first; k < range.end; ++k) {
      visit({pattern.centroid(refits[k].cell, refits[k].move), moved[k], &refits[k].degree});
    }
  };
  fit_sites(threads_for(refits.size() * cost::local_fit), sites, edge_radius,
            [&] { return PolynomialQueue(settings(pattern, cautious_point_counts)); });
  for (Index k = 0; k < std::ssize(refits); ++k) {
    const auto& [cell, move, degree] = refits[k];
    const Index slot = pattern.slot(cell.i, cell.j);
    if (degree <= degrees[slot]) continue;
    std::copy_n(moved.expanded_about(k, -move.a, -move.b).begin(), moved.terms(),
                polynomials[slot]);
  }
}

template <class MakeQueue>
void LocalStage::fit_sites(int threads, SiteSource sites, double first_radius,
                           MakeQueue make_queue) {
  const DomainRules rules = {first_radius, rules_.least_points, rules_.most_points};
  std::vector<std::vector<Site>> sparse(batches);
  parallel_for(batches, threads, [&](Index batch, int /*worker*/) {
    auto queue = make_queue();
    NearDomains domains(points_, rules);
    sites(batch, [&](const Site& site) {
      if (!domains.select(site.centre, queue.selection())) return sparse[batch].push_back(site);
      queue.push(site);
    });
    queue.flush();
  });

  if (std::ranges::all_of(sparse, &std::vector<Site>::empty)) return;
  if (!tree_) tree_.emplace(points_);
  const PointTree& tree = *tree_;
  parallel_for(batches, threads, [&](Index batch, int /*worker*/) {
    if (sparse[batch].empty()) return;
    auto queue = make_queue();
    FarDomains domains(tree, rules);
    for (const Site& site : sparse[batch]) {
      domains.select(site.centre, queue.selection());
      queue.push(site);
    }
    queue.flush();
  });
}

}  // namespace knotwork
