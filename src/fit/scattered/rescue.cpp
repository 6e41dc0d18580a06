#include "fit/scattered/rescue.h"

#include "function/spline/basis.h"
#include "linalg/damping.h"
#include "linalg/scans.h"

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

/// The least residual never is, so a fit that reaches it is spared a pass over the data.
bool is_worse_than_the_mean(const BandSolution& solution, const Samples& samples) {
  const auto exceeds = [&](double other) {
    return solution.residual > (1 + 1e-9) * other + samples.rounding_level();
  };
  return exceeds(solution.least_residual) && exceeds(samples.constant().residual);
}

/// Whether rounding the solution to floats could show in the fit. The data are scaled to near 1.
bool may_not_survive_storage(const BandSolution& solution, const Samples& samples) {
  constexpr double harmless = 16;
  return samples.precision() == Precision::single && !all_within(solution.x, {-harmless, harmless});
}

}  // namespace

bool rescue(BandSolution& solution, const SolvedProblem& problem) {
  const Precision precision = problem.samples.precision();
  const auto residual_as_stored = [&](const BandTriangle& triangle, std::vector<double>& x) {
    for (double& coefficient : x) coefficient = as_stored(coefficient, precision);
    return triangle.residual_of(x);
  };
  const auto damped_toward = [&](std::span<const double> centre) {
    const BandTriangle triangle = problem.triangle();
    std::vector<double> x =
        damped_solution(triangle, problem.rule.threshold(triangle, precision), centre);
    const double residual = residual_as_stored(triangle, x);
    return std::pair(std::move(x), residual);
  };
  const auto damped_toward_mean = [&] {
    return damped_toward(std::vector(problem.layout.size(), problem.samples.constant().value));
  };
  const auto leave_out_penalty = [&] {
    if (problem.data != nullptr) solution.residual = problem.data->residual_of(solution.x);
  };

  bool replaced = may_not_survive_storage(solution, problem.samples);
  if (replaced) solution.residual = residual_as_stored(problem.triangle(), solution.x);
  const bool beaten = is_worse_than_the_mean(solution, problem.samples);
  if (beaten || is_far_worse(solution.residual, solution.least_residual, problem.samples)) {
    auto damped = damped_toward_mean();
    if (beaten || is_far_worse(solution.residual, damped.second, problem.samples)) {
      std::tie(solution.x, solution.residual) = std::move(damped);
      replaced = true;
    }
  }
  leave_out_penalty();

  const PolynomialFit* const floor = problem.floor();
  if (floor == nullptr || solution.residual <= (1 + 1e-9) * floor->residual) return replaced;
  std::tie(solution.x, solution.residual) = damped_toward(in_columns(*floor, problem.layout));
  leave_out_penalty();
  return true;
}

}  // namespace knotwork
