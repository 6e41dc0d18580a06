#include "fit/scattered/rescue.h"

#include "linalg/damping.h"
#include "spline/basis.h"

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
         residual - better > trifle * samples.variation();
}

}  // namespace

bool rescue(BandSolution& solution, const SolvedProblem& problem) {
  // An empty centre is zero.
  const auto damped_toward = [&](std::span<const double> centre) {
    const BandTriangle triangle = problem.triangle();
    std::vector<double> x = damped_solution(triangle, problem.rule.threshold(triangle), centre);
    const double residual = triangle.residual_of(x);
    return std::pair(std::move(x), residual);
  };
  const auto leave_out_penalty = [&] {
    if (problem.data != nullptr) solution.residual = problem.data->residual_of(solution.x);
  };

  bool replaced = false;
  if (is_far_worse(solution.residual, solution.least_residual, problem.samples)) {
    auto damped = damped_toward({});
    replaced = is_far_worse(solution.residual, damped.second, problem.samples);
    if (replaced) std::tie(solution.x, solution.residual) = std::move(damped);
  }
  leave_out_penalty();

  const PolynomialFit* const floor = problem.floor();
  if (floor == nullptr || solution.residual <= (1 + 1e-9) * floor->residual) return replaced;
  std::tie(solution.x, solution.residual) = damped_toward(in_columns(*floor, problem.layout));
  leave_out_penalty();
  return true;
}

}  // namespace knotwork
