#include "fit/curve/curve_solver.h"

#include "base/parallel.h"

namespace knotwork {
namespace {

void add_points(KnotsView knots, Index interval, std::span<const double> x, LineSolver& solver) {
  for (const double at : x) solver.add(basis_row(knots, interval, at), solver.row_count());
}

std::optional<LocalTriangle> unweighted_triangle(std::span<const double> x) {
  if (std::ssize(x) < shortest_stretch) return std::nullopt;
  std::array<double, 7> products;
  kernels::active().basis_moments({x.data(), std::ssize(x)}, products.data());
  return LocalTriangle::factorise(products);
}

}  // namespace

LineSolver factorise_point_by_point(KnotsView knots, std::span<const double> x) {
  LineSolver solver(knots.basis_count(), std::ssize(x));
  for (Index interval = 0; interval < knots.interval_count(); ++interval) {
    const Range points = points_in(knots, interval, x, solver.row_count());
    add_points(knots, interval, x.subspan(points.first, points.size()), solver);
  }
  return solver;
}

CurveSolver::CurveSolver(KnotsView knots, std::span<const double> x)
    : x_(x),
      factors_(knots.basis_count(),
               std::min(std::ssize(x), shortest_stretch * knots.interval_count())) {
  assert(std::ranges::is_sorted(x));
  Range points;
  for (Index interval = 0; interval < knots.interval_count(); ++interval) {
    points = points_in(knots, interval, x, points.end);
    const Index parts = divide_up(points.size(), longest_stretch);
    for (Index k = 0; k < parts; ++k) {
      add_piece(knots, interval,
                {points.first + points.size() * k / parts,
                 points.first + points.size() * (k + 1) / parts});
    }
  }
}

void CurveSolver::add_piece(KnotsView knots, Index interval, Range points) {
  const std::span<const double> x = x_.subspan(points.first, points.size());
  const std::optional<LocalTriangle> triangle = unweighted_triangle(x);
  if (!triangle && !pieces_.empty() && !pieces_.back().triangle) {
    pieces_.back().points.end = points.end;
  } else {
    pieces_.push_back({points, factors_.row_count(), triangle});
  }
  if (!triangle) return add_points(knots, interval, x, factors_);
  for (const NarrowRow& row : triangle->rows(knots, interval, {x.front(), x.back()})) {
    factors_.add(row, factors_.row_count());
  }
}

void CurveSolver::write_right_hand_sides(const Piece& piece, const Matrix& series,
                                         Matrix& sides) const {
  const auto [first, end] = piece.points;
  if (!piece.triangle) {
    kernels::active().transpose(series.row(0) + first, series.columns(), series.rows(), end - first,
                                sides.row(piece.first_row));
    return;
  }
  for (Index i = 0; i < series.rows(); ++i) {
    LocalTriangle::Four moments;
    kernels::active().value_moments({&x_[first], end - first}, series.row(i) + first,
                                    moments.data());
    const LocalTriangle::Four g = piece.triangle->right_hand_sides(moments);
    for (int a = 0; a < 4; ++a) sides.row(piece.first_row + a)[i] = g[a];
  }
}

Matrix CurveSolver::reduce(const Matrix& series) const {
  Matrix sides(factors_.row_count(), series.rows());
  parallel_for(std::ssize(pieces_), threads_for(series.values().size() * cost::combine_value),
               [&](Index p, int /*worker*/) { write_right_hand_sides(pieces_[p], series, sides); });
  return factors_.reduce(sides.values(), sides.columns());
}

}  // namespace knotwork
