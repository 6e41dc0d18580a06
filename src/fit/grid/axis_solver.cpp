#include "fit/grid/axis_solver.h"

#include "base/parallel.h"

namespace knotwork {

LineSolver factorise_point_by_point(KnotsView knots, std::span<const double> x) {
  LineSolver solver(knots.basis_count(), std::ssize(x));
  for (Index point = 0, interval = 0; point < std::ssize(x); ++point) {
    if (knots.interval(interval).upper <= x[point]) interval = knots.locate(x[point]);
    solver.add(basis_row(knots, interval, x[point]), point);
  }
  return solver;
}

AxisSolver::AxisSolver(KnotsView knots, std::span<const double> x)
    : x_(x),
      factors_(knots.basis_count(),
               std::min(std::ssize(x), shortest_stretch * knots.interval_count())) {
  assert(std::ranges::is_sorted(x));
  cut_into_stretches(knots, x, {0, std::ssize(x)}, [&](Range points) {
    std::array<double, 7> products;
    kernels::active().basis_moments({&x[points.first], points.size()}, products.data());
    const std::optional<LocalTriangle> triangle = LocalTriangle::factorise(products);
    if (triangle) stretches_.push_back({points, *triangle});
    return triangle.has_value();
  });
  for_each_equation(
      knots, x, stretches_,
      [&](Index point, Index interval) {
        if (pieces_.empty() || pieces_.back().triangle != nullptr) {
          pieces_.push_back({{point, point}, factors_.row_count(), nullptr});
        }
        ++pieces_.back().points.end;
        factors_.add(basis_row(knots, interval, x[point]), factors_.row_count());
      },
      [&](const Condensed& stretch, const std::array<NarrowRow, 4>& rows) {
        pieces_.push_back({stretch.points, factors_.row_count(), &stretch.triangle});
        for (const NarrowRow& row : rows) factors_.add(row, factors_.row_count());
      });
}

void AxisSolver::write_right_hand_sides(const Piece& piece, const Matrix& series,
                                        Matrix& sides) const {
  const auto [first, end] = piece.points;
  if (piece.triangle == nullptr) {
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

Matrix AxisSolver::reduce(const Matrix& series) const {
  Matrix sides(factors_.row_count(), series.rows());
  parallel_for(std::ssize(pieces_), threads_for(series.values().size() * cost::combine_value),
               [&](Index p, int /*worker*/) { write_right_hand_sides(pieces_[p], series, sides); });
  return factors_.reduce(sides.values(), sides.columns());
}

}  // namespace knotwork
