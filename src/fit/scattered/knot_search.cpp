#include "fit/scattered/knot_search.h"

#include <limits>
#include <numeric>

#include "fit/scattered/panel_grid.h"
#include "fit/scattered/roughness.h"

namespace knotwork {
namespace {

using Outcome = SmoothingOutcome;

/// Whether a knot splits the interval no worse than 10 to 1.
bool splits_evenly(Interval interval, double knot) {
  const double below = knot - interval.lower;
  const double above = interval.upper - knot;
  return below > 0 && above > 0 && below <= 10 * above && above <= 10 * below;
}

class KnotSearch {
 public:
  KnotSearch(const Samples& samples, const ScatteredSmoothingRequest& request)
      : samples_(samples),
        request_(request),
        target_(samples.residual_scale().apply_to_square(request.s)),
        rule_(RankRule::against_largest(request.rank_epsilon)),
        grid_(samples, make_knots(request.domain, request.degrees)) {}

  ScatteredSmoothing run() {
    // A warm start measures the polynomial's residual afresh, since the data may have changed.
    fit_least_squares();
    polynomial_residual_ = fit_.residual;
    const auto& [x_knots, y_knots] = request_.starting_knots;
    if (x_knots.size() + y_knots.size() > 0 && target_.excess(polynomial_residual_) > 0) {
      grid_ = PanelGrid(samples_,
                        make_knots(request_.domain, request_.degrees, request_.starting_knots));
      slow_axis_ = x_axis;
      fit_least_squares();
    }
    const Outcome outcome = add_knots();
    fit_.restore_units(samples_);
    return {outcome, grid_.knots(), std::move(fit_),
            samples_.residual_scale().undo_on_square(polynomial_residual_)};
  }

 private:
  struct NewKnot {
    Axis axis;
    double position;
  };

  Outcome add_knots() {
    while (true) {
      if (is_vetoed(layout().bandwidth())) return Outcome::vetoed;
      if (target_.accepts(fit_.residual)) return Outcome::met;
      if (target_.exceeds(fit_.residual)) return is_polynomial() ? Outcome::polynomial : smooth();
      if (layout().size() > samples_.used_count()) return Outcome::too_many_coefficients;
      if (is_full(x_axis) && is_full(y_axis)) return Outcome::knot_limit;
      const std::optional<NewKnot> knot = choose_knot();
      if (!knot) return Outcome::no_place_for_knot;
      grid_.insert(knot->axis, knot->position);
      fit_least_squares();
    }
  }

  /// The worst interval that its centre of residuals would split evenly enough.
  [[nodiscard]] std::optional<NewKnot> choose_knot() const {
    struct Candidate {
      double residual;
      Axis axis;
      Index interval;
    };
    std::vector<Candidate> candidates;
    for (const Axis axis : {slow_axis_, other(slow_axis_)}) {
      for (Index i = 0; !is_full(axis) && i < std::ssize(interval_residuals_[axis]); ++i) {
        candidates.push_back({for_ranking(interval_residuals_[axis][i]), axis, i});
      }
    }
    while (true) {
      const auto worst = std::ranges::max_element(candidates, {}, &Candidate::residual);
      if (std::exchange(worst->residual, 0) == 0) return std::nullopt;
      double position = grid_.residual_centre(worst->axis, worst->interval, fit_.coefficients);
      if (request_.single_precision_knots) position = static_cast<float>(position);
      if (splits_evenly(grid_.knots()[worst->axis].view().interval(worst->interval), position)) {
        return NewKnot{worst->axis, position};
      }
    }
  }

  void fit_least_squares() {
    slow_axis_ = ColumnLayout::narrowest(views(grid_.knots()), slow_axis_).slow_axis();
    BandSolution solution = solve_on_grid();
    if (solution.doubtful && grid_.reduction() == Reduction::reflections) {
      grid_.use_rotations();
      solution = solve_on_grid();
    }
    fit_ = ScatteredFit::from(std::move(solution), layout());
    interval_residuals_ = grid_.interval_residuals(fit_.coefficients);
    fit_.residual = std::accumulate(interval_residuals_[x_axis].begin(),
                                    interval_residuals_[x_axis].end(), 0.0);
  }

  BandSolution solve_on_grid() {
    triangle_ = grid_.assemble(layout());
    return rule_.solve(triangle_);
  }

  Outcome smooth() {
    const PenalisedProblem problem(triangle_, layout());
    bool vetoed = false;
    const auto residual_at = [&](double p) {
      BandSolution solution = rule_.solve(problem.reduce(p, grid_.reduction()));
      solution.residual = problem.data_residual(solution.x);
      fit_ = ScatteredFit::from(std::move(solution), layout());
      vetoed = is_vetoed(problem.bandwidth());
      return vetoed ? std::numeric_limits<double>::quiet_NaN() : fit_.residual;
    };
    const Outcome outcome = find_smoothing_parameter(target_, polynomial_residual_, fit_.residual,
                                                     problem.balanced_p(), residual_at);
    return vetoed ? Outcome::vetoed : outcome;
  }

  [[nodiscard]] ColumnLayout layout() const { return {views(grid_.knots()), slow_axis_}; }
  [[nodiscard]] bool is_full(Axis axis) const {
    return grid_.knots()[axis].size() >= request_.most_knots[axis];
  }
  [[nodiscard]] bool is_polynomial() const { return !has_interior_knots(grid_.knots()); }
  [[nodiscard]] bool is_vetoed(Index bandwidth) const {
    return fit_.is_deficient() && !request_.permits_deficiency(layout().size(), bandwidth);
  }

  const Samples& samples_;
  const ScatteredSmoothingRequest& request_;
  SmoothingTarget target_;
  RankRule rule_;
  PanelGrid grid_;
  Axis slow_axis_ = x_axis;  ///< It persists from round to round, and breaks ties.
  double polynomial_residual_ = 0;

  // The latest fit, in scaled units.
  BandTriangle triangle_ = {0, 0};
  ScatteredFit fit_;
  PerAxis<std::vector<double>> interval_residuals_;
};

}  // namespace

ScatteredSmoothing smooth_scattered(const Samples& samples,
                                    const ScatteredSmoothingRequest& request) {
  return KnotSearch(samples, request).run();
}

}  // namespace knotwork
