#include "fit/safeguards/rank_rescue.h"

#include "fit/safeguards/bisection.h"
#include "fit/safeguards/confirmation.h"
#include "function/spline/basis.h"
#include "linalg/damping.h"

namespace knotwork {
namespace {

/// The polynomial as a spline on the layout's knots, in column order.
std::vector<double> in_columns(const PolynomialFit& polynomial, const ColumnLayout& layout) {
  const auto [x, y] = layout.knots();
  const PerAxis<Index> steps = layout.column_steps();
  std::vector<double> columns(layout.size());
  for (Index j = 0; j < y.basis_count(); ++j) {
    BasisValues along_x = {};
    for (int a = 0; a < x.order(); ++a) {
      BasisValues along_y = {};
      std::copy_n(&polynomial.bernstein[Index{a} * y.order()], y.order(), along_y.begin());
      along_x[a] = coefficient_of_polynomial(y, j, along_y);
    }
    for (Index i = 0; i < x.basis_count(); ++i) {
      columns[i * steps[x_axis] + j * steps[y_axis]] = coefficient_of_polynomial(x, i, along_x);
    }
  }
  return columns;
}

/// Whether a residual is so far above a better one that its solution must give way: over twice as
/// large, and larger by more than a trifle beside the variation of the data.
bool is_far_worse(double residual, double better, const Samples& samples) {
  constexpr double trifle = 1e-5;
  if (std::isnan(residual)) return true;
  return residual > 2 * better && residual - better > samples.rounding_level() &&
         residual - better > trifle * samples.constant().residual;
}

/// The least-squares residual cannot exceed that of the mean, so test it first and avoid computing
/// the mean.
bool is_worse_than_mean(double objective, double least_residual, const Samples& samples) {
  const auto exceeds = [&](double other) {
    return objective > (1 + 1e-9) * other + samples.rounding_level();
  };
  return exceeds(least_residual) && exceeds(samples.constant().residual);
}

bool is_worse_than_polynomial(const BandSolution& solution, const PolynomialFit& polynomial) {
  return !(solution.residual <= (1 + 1e-9) * polynomial.residual);
}

/// If so, the solution is at least as good as the polynomial, which need not be fitted.
bool is_nearly_least(const BandSolution& solution, const Samples& samples) {
  return solution.residual <= (1 + 1e-3) * solution.least_residual + samples.rounding_level();
}

struct DampedSolution {
  std::vector<double> x;  ///< Rounded as it will be stored.
  double objective;
};

DampedSolution damped_toward(std::span<const double> centre, const SolvedProblem& problem) {
  const BandTriangle triangle = problem.triangle();
  std::vector<double> x = damped_solution(
      triangle, problem.rule.threshold(triangle, problem.samples.precision()), centre);
  const double objective = problem.round_and_measure(triangle, x);
  return {std::move(x), objective};
}

/// The solution damped toward the mean, if the rule's is worse than the mean or far worse than it.
std::optional<DampedSolution> better_solution(double objective, double least_residual,
                                              const SolvedProblem& problem) {
  const Samples& samples = problem.samples;
  const bool loses_to_mean = is_worse_than_mean(objective, least_residual, samples);
  // The least residual is a lower bound on the damped one, so most fits can skip the damping.
  if (!loses_to_mean && !is_far_worse(objective, least_residual, samples)) return std::nullopt;
  DampedSolution damped =
      damped_toward(std::vector(problem.layout.size(), samples.constant().value), problem);
  if (loses_to_mean || is_far_worse(objective, damped.objective, samples)) return damped;
  return std::nullopt;
}

/// A SolutionReview, which reports each solution that it replaces.
class RankRescue {
 public:
  /// The baseline applies to problems that come without their polynomial.
  RankRescue(const Policy& policy, Baseline baseline) : policy_(policy), baseline_(baseline) {}

  bool operator()(BandSolution& solution, double objective, const SolvedProblem& problem) const {
    assert(policy_.precision == problem.samples.precision());
    if (!policy_.runs_safeguards) return false;
    std::optional<double> new_objective;
    const auto replace_by = [&](DampedSolution damped) {
      new_objective = damped.objective;
      solution.residual = problem.data_residual(damped.x, damped.objective);
      solution.x = std::move(damped.x);
    };
    if (auto damped = better_solution(objective, solution.least_residual, problem)) {
      replace_by(std::move(*damped));
    }

    PolynomialFit fitted;
    const PolynomialFit* polynomial = problem.polynomial;
    if (baseline_ == Baseline::polynomial && !is_nearly_least(solution, problem.samples)) {
      fitted = fit_polynomial(problem);
      polynomial = &fitted;
    }
    if (polynomial != nullptr && is_worse_than_polynomial(solution, *polynomial)) {
      replace_by(damped_toward(in_columns(*polynomial, problem.layout), problem));
    }
    if (!new_objective) return false;
    const double ratio = objective / std::max(*new_objective, problem.samples.rounding_level());
    policy_.report.add(Safeguard::rank_rescue, {1, std::isnan(ratio) ? HUGE_VAL : ratio});
    return true;
  }

 private:
  [[nodiscard]] PolynomialFit fit_polynomial(const SolvedProblem& problem) const {
    const auto [x, y] = problem.layout.knots();
    const PerAxis<Knots> knots = make_knots({x.domain(), y.domain()}, problem.layout.degrees());
    SafeguardReport unread;  // this fit is only a yardstick
    const Policy policy = {policy_.precision, true, unread};
    ScatteredFit fit =
        solve_least_squares(problem.samples, ColumnLayout::narrowest(views(knots), x_axis),
                            PanelOrder(problem.samples.points(), {}), problem.rule,
                            RankRescue(policy, Baseline::mean), policy_.paths);
    return {std::move(fit.coefficients), fit.residual};
  }

  const Policy& policy_;
  Baseline baseline_;
};

}  // namespace

ScatteredFit fit_least_squares(const Samples& samples, const ColumnLayout& layout,
                               const PanelOrder& order, const RankRule& rule, Baseline baseline,
                               const Policy& policy) {
  ScatteredFit fit =
      solve_least_squares(samples, layout, order, rule, RankRescue(policy, baseline), policy.paths);
  policy.report.set_paths(fit.paths);
  fit.restore_units(samples);
  return fit;
}

ScatteredSmoothing smooth_scattered(const Samples& samples,
                                    const ScatteredSmoothingRequest& request,
                                    const Policy& policy) {
  ScatteredSmoothing result = with_confirmed_report(
      policy,
      [&](const Policy& used) {  // the search supplies its own polynomial
        return search_for_knots(samples, request, RankRescue(used, Baseline::mean), Bisection(used),
                                policy.paths);
      },
      [](const ScatteredSmoothing& a, const ScatteredSmoothing& b) {
        return a.outcome == b.outcome && a.fit.coefficients == b.fit.coefficients &&
               a.polynomial_residual == b.polynomial_residual &&
               std::ranges::equal(a.knots, b.knots, have_same_knots);
      });
  policy.report.set_paths(result.fit.paths);
  return result;
}

}  // namespace knotwork
