#include "fit/grid/grid_problem.h"

#include <numeric>

#include "fit/grid/grid_residuals.h"

namespace knotwork {
namespace {

Knots without_interior(std::span<const double> lines) { return {{lines.front(), lines.back()}, 3}; }

/// Transposing costs a copy, which pays only for a grid that is both tall and thin.
Axis long_axis_of(const Coordinates& lines) {
  return lines[x_axis].size() > 256 + 2 * lines[y_axis].size() ? x_axis : y_axis;
}

LineSolver factorise_penalised(KnotsView knots, const LineSolver& plain, Penalty penalty,
                               double p) {
  LineSolver solver(knots.basis_count(), 2 * knots.basis_count());
  for_penalised_rows(
      knots, plain.triangle(), penalty, p,
      [&](const NarrowRow& row, Index k) { solver.add(row, k); },
      [&](const NarrowRow& row) { solver.add(row, LineSolver::no_source); });
  return solver;
}

Matrix solve(const LineSolver& solver, const Matrix& right_hand_sides) {
  Matrix solution = solver.reduce(right_hand_sides.values(), right_hand_sides.columns());
  solver.back_substitute(solution);
  return solution;
}

}  // namespace

GridProblem::GridProblem(const Coordinates& lines, std::span<const double> values, double factor)
    : long_axis_(long_axis_of(lines)),
      short_axis_(other(long_axis_)),
      lines_(lines),
      values_(values),
      factor_(factor),
      knots_{without_interior(lines[x_axis]), without_interior(lines[y_axis])},
      short_solver_(factorise_point_by_point(knots_[short_axis_].view(), lines[short_axis_])),
      long_solver_(knots_[long_axis_].view(), lines[long_axis_]) {
  assert(values.size() == lines[x_axis].size() * lines[y_axis].size());
  if (long_axis_ == y_axis) return;
  transposed_values_ = transposed(values, std::ssize(lines[y_axis]));
  values_ = transposed_values_.values();
}

void GridProblem::set_knots(Axis axis, Knots knots) {
  knots_[axis] = std::move(knots);
  if (axis == long_axis_) {
    long_solver_ = AxisSolver(knots_[axis].view(), lines_[axis]);
  } else {
    short_solver_ = factorise_point_by_point(knots_[axis].view(), lines_[axis]);
    half_reduced_.reset();
  }
}

GridFit GridProblem::least_squares() {
  if (!half_reduced_) {
    half_reduced_ = short_solver_.reduce(values_, std::ssize(lines_[long_axis_]), factor_);
  }
  reduced_ = long_solver_.reduce(*half_reduced_);
  Matrix solution = reduced_;
  long_solver_.factors().back_substitute(solution);
  solution = solution.transposed();
  short_solver_.back_substitute(solution);
  return measured(std::move(solution));
}

GridFit GridProblem::smoothed(Penalty penalty, double p) const {
  assert(p >= 0 && half_reduced_);
  const Matrix half_solved = solve(
      factorise_penalised(knots_[long_axis_].view(), long_solver_.factors(), penalty, p), reduced_);
  return measured(solve(factorise_penalised(knots_[short_axis_].view(), short_solver_, penalty, p),
                        half_solved.transposed()));
}

GridFit GridProblem::measured(Matrix coefficients) const {
  PerAxis<std::vector<double>> sums =
      line_residuals({knots_[short_axis_].view(), knots_[long_axis_].view(), coefficients.values()},
                     {lines_[short_axis_], lines_[long_axis_]}, values_, factor_);
  const double residual = std::accumulate(sums[0].begin(), sums[0].end(), 0.0);
  if (long_axis_ == x_axis) {
    coefficients = coefficients.transposed();
    std::swap(sums[0], sums[1]);
  }
  return {std::move(coefficients), residual, std::move(sums)};
}

}  // namespace knotwork
