#include "fit/grid/grid_problem.h"

#include <numeric>

#include "base/parallel.h"
#include "spline/basis.h"
#include "spline/evaluate_grid.h"

namespace knotwork {
namespace {

Knots without_interior(std::span<const double> lines) { return {{lines.front(), lines.back()}, 3}; }

LineSolver factorise(KnotsView knots, std::span<const double> lines) {
  std::vector<LineSolver::Row> rows(lines.size());
  Index interval = 0;
  for (Index i = 0; i < std::ssize(lines); ++i) {
    while (interval + 1 < knots.interval_count() && lines[i] >= knots.interval(interval).upper) {
      ++interval;
    }
    const BasisValues basis = basis_at(knots, interval, lines[i]);
    rows[i] = {interval, knots.order(), {basis[0], basis[1], basis[2], basis[3]}, i};
  }
  return {knots.basis_count(), rows};
}

LineSolver factorise_penalised(KnotsView knots, const LineSolver& plain, double p) {
  std::vector<LineSolver::Row> rows;
  rows.reserve(2 * knots.basis_count());
  for (Index k = 0; k < knots.basis_count(); ++k) {
    rows.push_back(plain.triangle_row(k));
    if (k >= std::ssize(knots.interior())) continue;
    const auto jumps = derivative_jumps(knots, k);
    rows.push_back({k, LineSolver::widest, {}, LineSolver::no_source});
    for (int j = 0; j < LineSolver::widest; ++j) rows.back().entries[j] = jumps[j] / p;
  }
  return {knots.basis_count(), rows};
}

Matrix solve(const LineSolver& solver, const Matrix& right_hand_sides) {
  Matrix solution = solver.reduce(right_hand_sides.values(), right_hand_sides.columns());
  solver.back_substitute(solution);
  return solution;
}

}  // namespace

GridProblem::GridProblem(const Coordinates& lines, std::span<const double> values, double factor)
    : lines_(lines),
      values_(values),
      factor_(factor),
      knots_{without_interior(lines[x_axis]), without_interior(lines[y_axis])},
      solvers_{factorise(knots_[x_axis].view(), lines[x_axis]),
               factorise(knots_[y_axis].view(), lines[y_axis])} {}

void GridProblem::set_knots(Axis axis, Knots knots) {
  knots_[axis] = std::move(knots);
  solvers_[axis] = factorise(knots_[axis].view(), lines_[axis]);
  if (axis == x_axis) reduced_in_x_.reset();
}

GridFit GridProblem::least_squares() {
  if (!reduced_in_x_) {
    reduced_in_x_ =
        solvers_[x_axis].reduce(values_, std::ssize(lines_[y_axis]), factor_).transposed();
  }
  reduced_ = solvers_[y_axis].reduce(reduced_in_x_->values(), reduced_in_x_->columns());
  Matrix solution = reduced_;
  solvers_[y_axis].back_substitute(solution);
  solution = solution.transposed();
  solvers_[x_axis].back_substitute(solution);
  return measured(std::move(solution));
}

GridFit GridProblem::smoothed(double p) const {
  const auto penalised = [&](Axis axis) {
    return factorise_penalised(knots_[axis].view(), solvers_[axis], p);
  };
  return measured(solve(penalised(x_axis), solve(penalised(y_axis), reduced_).transposed()));
}

// Residuals come from the spline's own values, so the sum is true however ill-conditioned the fit.
GridFit GridProblem::measured(Matrix coefficients) const {
  const SurfaceView surface = {knots_[x_axis].view(), knots_[y_axis].view(), coefficients.values()};
  const SampledBasis along_y(surface.y, lines_[y_axis]);
  const Index height = std::ssize(lines_[x_axis]);
  const Index width = along_y.size();
  PerAxis<std::vector<double>> sums = {std::vector<double>(height), std::vector<double>(width)};

  // Bands of a fixed height fix the order in which each column is summed.
  const Index bands = std::clamp<Index>(height / 64, 1, 64);
  Matrix column_sums(bands, round_up(width, kernels::group));
  const int threads = threads_for(0.4 * static_cast<double>(values_.size()));
  parallel_for(bands, threads, [&](Index band, int /*worker*/) {
    GridLines grid(surface, along_y);
    const SmallBuffer<double, SampledBasis::on_stack> fitted(width);
    std::fill_n(column_sums.row(band), width, 0.0);
    const Range rows = share(height, bands, band);
    for (Index i = rows.first; i < rows.end; ++i) {
      grid.evaluate(lines_[x_axis][i], fitted.data());
      sums[x_axis][i] = kernels::active().add_squared_errors(
          &values_[i * width], factor_, fitted.data(), width, column_sums.row(band));
    }
  });
  for (Index band = 0; band < bands; ++band) {
    for (Index j = 0; j < width; ++j) sums[y_axis][j] += column_sums.row(band)[j];
  }
  const double residual = std::accumulate(sums[x_axis].begin(), sums[x_axis].end(), 0.0);
  return {std::move(coefficients), residual, std::move(sums)};
}

}  // namespace knotwork
