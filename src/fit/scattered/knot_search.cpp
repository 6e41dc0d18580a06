#include "fit/scattered/knot_search.h"

#include <limits>
#include <numeric>
#include <utility>

#include "fit/scattered/panel_grid.h"
#include "fit/scattered/path_choice.h"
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
  KnotSearch(const Samples& samples, const ScatteredSmoothingRequest& request,
             SolutionReview review, ParameterSearch::Recovery recover, Paths paths)
      : samples_(samples),
        request_(request),
        review_(review),
        recover_(recover),
        allowed_paths_(paths),
        target_(samples.residual_scale().apply_to_square(request.s)),
        rule_(RankRule::against_largest(request.rank_epsilon)),
        rounding_level_(samples.rounding_level()),
        grid_(samples, make_knots(request.domain, request.degrees), paths) {}

  ScatteredSmoothing run() {
    // A warm start measures the polynomial's residual afresh, since the data may have changed.
    fit_least_squares();
    finish_least_squares();
    polynomial_ = {fit_.coefficients, fit_.residual};
    const auto& [x_knots, y_knots] = request_.starting_knots;
    if (x_knots.size() + y_knots.size() > 0 && target_.excess(polynomial_.residual) > 0) {
      grid_ = PanelGrid(samples_,
                        make_knots(request_.domain, request_.degrees, request_.starting_knots),
                        allowed_paths_);
      slow_axis_ = x_axis;
      fit_least_squares();
    }
    const Outcome outcome = search();
    fit_.paths = paths_;
    fit_.restore_units(samples_);
    return {outcome, grid_.knots(), std::move(fit_),
            samples_.residual_scale().undo_on_square(polynomial_.residual)};
  }

 private:
  struct NewKnot {
    Axis axis;
    double position;
  };

  /// Intermediate fits stay as the rank rule gives them, so the knots are those that FITPACK
  /// chooses. Only the last is reviewed, and it may then reach the target after all.
  Outcome search() {
    while (true) {
      if (is_vetoed(layout().bandwidth())) return Outcome::vetoed;
      if (reaches_target()) return finish();
      if (const std::optional<Outcome> failure = add_knot()) {
        finish_least_squares();
        return reaches_target() ? finish() : *failure;
      }
      fit_least_squares();
    }
  }

  [[nodiscard]] bool reaches_target() const {
    return target_.accepts(fit_.residual) || target_.exceeds(fit_.residual);
  }

  Outcome finish() {
    if (target_.accepts(fit_.residual)) return Outcome::met;
    return is_polynomial() ? Outcome::polynomial : smooth();
  }

  /// Adds a knot, or returns the outcome that ends the search because none can be added.
  std::optional<Outcome> add_knot() {
    if (layout().size() > samples_.used_count()) return Outcome::too_many_coefficients;
    if (is_full(x_axis) && is_full(y_axis)) return Outcome::knot_limit;
    const std::optional<NewKnot> knot = choose_knot();
    if (!knot) return Outcome::no_place_for_knot;
    grid_.insert(knot->axis, knot->position);
    return std::nullopt;
  }

  /// The next knot goes in the interval of greatest residual, at the mean of its points weighted by
  /// their squared residuals. An interval that this would split too unevenly is passed over.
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
      const double centre = grid_.residual_centre(worst->axis, worst->interval, fit_.coefficients);
      const double position = as_stored(grid_.onto_points(worst->axis, worst->interval, centre),
                                        request_.knot_precision);
      if (splits_evenly(grid_.knots()[worst->axis].view().interval(worst->interval), position)) {
        return NewKnot{worst->axis, position};
      }
    }
  }

  void fit_least_squares() {
    slow_axis_ = ColumnLayout::narrowest(views(grid_.knots()), slow_axis_).slow_axis();
    if (const MomentGrid* const moments = grid_.moments()) {
      if (fit_by_cholesky(*moments)) return;
      grid_.use_triangles();  // more knots would hardly help the condition
    }
    paths_.orthogonal = true;
    solve_on_grid();
    if (needs_rotations(solution_, grid_.reduction())) {
      grid_.use_rotations();
      solve_on_grid();
    }
    measure();
  }

  /// Where the residual nears rounding error, the orthogonal path must say whether it is any more.
  bool fit_by_cholesky(const MomentGrid& moments) {
    constexpr double clear_of_rounding = 1e8;
    triangle_ = {0, 0};
    NormalEquations equations = moments.equations(layout(), layout().bandwidth());
    std::optional<BandSolution> solution =
        solve_if_safe(equations, layout().to_columns(moments.coefficients()), layout(), rule_,
                      samples_.precision());
    if (!solution) return false;
    solution_ = std::move(*solution);
    measure();
    if (!(fit_.residual > clear_of_rounding * rounding_level_)) return false;
    solution_.least_residual = fit_.residual;
    triangle_ = std::move(equations.matrix);
    triangle_lacks_rhs_ = true;
    paths_.cholesky = true;
    return true;
  }

  /// Few rounds need the right-hand side that goes with a Cholesky factor.
  void complete_triangle() {
    if (std::exchange(triangle_lacks_rhs_, false))
      triangle_.set_solution(solution_.x, solution_.least_residual);
  }

  void solve_on_grid() {
    triangle_lacks_rhs_ = false;
    triangle_ = grid_.assemble(layout());
    solution_ = rule_.solve(triangle_);
  }

  /// Makes the least-squares solution the latest fit.
  void measure() {
    fit_ = ScatteredFit::from(solution_, layout());
    interval_residuals_ = grid_.interval_residuals(fit_.coefficients);
    fit_.residual = std::accumulate(interval_residuals_[x_axis].begin(),
                                    interval_residuals_[x_axis].end(), 0.0);
    if (request_.s == 0 && grid_.moments() == nullptr && interpolates()) fit_.residual = 0;
    solution_.residual = fit_.residual;
  }

  /// Whether the residual is only rounding error. Large coefficients magnify that of the measured
  /// residual, but not that of the triangle's. So the triangle decides, provided that the measured
  /// residual is too small to show in single precision.
  [[nodiscard]] bool interpolates() const {
    constexpr double magnification = 1e12;
    return solution_.least_residual <= rounding_level_ &&
           fit_.residual <= magnification * rounding_level_;
  }

  void finish_least_squares() {
    complete_triangle();
    const auto triangle = [&] { return triangle_; };
    const PolynomialFit* const polynomial = is_polynomial() ? nullptr : &polynomial_;
    if (finish_solution(solution_, {samples_, layout(), rule_, triangle, polynomial}, review_))
      measure();
  }

  Outcome smooth() {
    complete_triangle();
    const PenalisedProblem problem(triangle_, layout());
    bool vetoed = false;
    const auto residual_at = [&](double p) {
      fit_ = ScatteredFit::from(solve_penalised(problem, p), layout());
      vetoed = is_vetoed(problem.bandwidth());
      return vetoed ? std::numeric_limits<double>::quiet_NaN() : fit_.residual;
    };
    const Outcome outcome =
        ParameterSearch(target_, polynomial_.residual, fit_.residual, residual_at)
            .run(problem.balanced_p(), recover_);
    return vetoed ? Outcome::vetoed : outcome;
  }

  /// The residual returned is that of the data alone. It comes from their triangle, without a pass
  /// over the points.
  [[nodiscard]] BandSolution solve_penalised(const PenalisedProblem& problem, double p) {
    const auto penalised = [&] { return problem.reduce(p, grid_.reduction()); };
    std::optional<BandSolution> solution = penalised_by_cholesky(problem, p);
    if (!solution) {
      paths_.orthogonal = true;
      solution = rule_.solve(penalised());
    }
    finish_solution(*solution, {samples_, layout(), rule_, penalised, &polynomial_, &triangle_},
                    review_);
    return std::move(*solution);
  }

  std::optional<BandSolution> penalised_by_cholesky(const PenalisedProblem& problem, double p) {
    const MomentGrid* const moments = grid_.moments();
    if (moments == nullptr || p <= unsafe_p_) return std::nullopt;
    const std::vector<double> start = layout().to_columns(moments->coefficients());
    NormalEquations equations = moments->equations(layout(), problem.bandwidth());
    problem.add_penalty(equations, p, start);
    std::optional<BandSolution> solution =
        solve_if_safe(equations, start, layout(), rule_, samples_.precision());
    if (!solution) {
      unsafe_p_ = p;
      return std::nullopt;
    }
    solution->least_residual = triangle_.residual_of(solution->x) + problem.penalty(p, solution->x);
    solution->residual = solution->least_residual;
    return solution;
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
  SolutionReview review_;
  ParameterSearch::Recovery recover_;
  Paths allowed_paths_;
  SmoothingTarget target_;
  RankRule rule_;
  double rounding_level_;
  PanelGrid grid_;
  Axis slow_axis_ = x_axis;  ///< At a tie in bandwidth, the last round's choice stays.
  PolynomialFit polynomial_;
  PathsTaken paths_;
  double unsafe_p_ = 0;  ///< At or below this the penalty is too heavy for Cholesky.

  // The latest fit, in scaled units.
  BandTriangle triangle_ = {0, 0};
  bool triangle_lacks_rhs_ = false;
  BandSolution solution_;
  ScatteredFit fit_;
  PerAxis<std::vector<double>> interval_residuals_;
};

}  // namespace

ScatteredSmoothing search_for_knots(const Samples& samples,
                                    const ScatteredSmoothingRequest& request, SolutionReview review,
                                    ParameterSearch::Recovery recover, Paths paths) {
  assert(request.s >= 0 && samples.used_count() > 0);
  return KnotSearch(samples, request, review, recover, paths).run();
}

}  // namespace knotwork
