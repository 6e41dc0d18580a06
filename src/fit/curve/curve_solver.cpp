#include "fit/curve/curve_solver.h"

#include "base/parallel.h"
#include "spline/basis.h"

namespace knotwork {
namespace {

constexpr int order = 4;

// Fewer points are not worth condensing. More would gather rounding error, and leave the cache
// between one series and the next.
constexpr Index shortest_stretch = 16;
constexpr Index longest_stretch = 4096;

/// The points from `first` on that lie in an interval.
Range points_in(KnotsView knots, Index interval, std::span<const double> x, Index first) {
  const double upper = knots.interval(interval).upper;
  if (upper == knots.domain().upper) return {first, std::ssize(x)};
  Index reach = 1;  // galloping keeps the whole walk linear, whether knots are few or many
  while (first + reach < std::ssize(x) && x[first + reach] < upper) reach *= 2;
  const auto candidates = x.subspan(first, std::min(reach, std::ssize(x) - first));
  return {first, first + (std::ranges::lower_bound(candidates, upper) - candidates.begin())};
}

void append_rows(KnotsView knots, Index interval, std::span<const double> x,
                 std::vector<LineSolver::Row>& rows) {
  for (const double at : x) {
    const BasisValues basis = basis_at(knots, interval, at);
    rows.push_back({interval, order, {basis[0], basis[1], basis[2], basis[3]}, std::ssize(rows)});
  }
}

}  // namespace

LineSolver factorise_point_by_point(KnotsView knots, std::span<const double> x) {
  std::vector<LineSolver::Row> rows;
  rows.reserve(x.size());
  for (Index interval = 0; interval < knots.interval_count(); ++interval) {
    const Range points = points_in(knots, interval, x, std::ssize(rows));
    append_rows(knots, interval, x.subspan(points.first, points.size()), rows);
  }
  return {knots.basis_count(), rows};
}

CurveSolver::CurveSolver(KnotsView knots, std::span<const double> x)
    : x_(x), factors_(knots.basis_count(), make_equations(knots)) {}

// Scaled to a unit diagonal, the matrix of products has a determinant of 0.089 for evenly spread
// points, and a condition number under 11 over its determinant for any.
std::optional<CurveSolver::LocalTriangle> CurveSolver::condense(std::span<const double> x) {
  constexpr double least_determinant = 0.01;
  if (std::ssize(x) < shortest_stretch) return std::nullopt;
  std::array<double, 2 * order - 1> products;  // that of functions a and b is element a + b
  kernels::active().basis_moments({x.data(), std::ssize(x)}, products.data());
  LocalTriangle r = {};
  double determinant = 1;
  for (int a = 0; a < order; ++a) {
    for (int b = a; b < order; ++b) {
      double rest = products[a + b];
      for (int k = 0; k < a; ++k) rest -= r[k][a] * r[k][b];
      if (b == a) determinant *= rest / products[a + b];
      if (!(determinant > least_determinant)) return std::nullopt;
      r[a][b] = b == a ? std::sqrt(rest) : rest / r[a][a];
    }
  }
  return r;
}

std::vector<LineSolver::Row> CurveSolver::make_equations(KnotsView knots) {
  assert(std::ranges::is_sorted(x_));
  std::vector<LineSolver::Row> rows;
  rows.reserve(std::min(std::ssize(x_), shortest_stretch * knots.interval_count()));
  const auto add_piece = [&](Index interval, Range points) {
    const std::span<const double> x = x_.subspan(points.first, points.size());
    const std::optional<LocalTriangle> triangle = condense(x);
    if (!triangle && !pieces_.empty() && !pieces_.back().triangle) {
      pieces_.back().points.end = points.end;
    } else {
      pieces_.push_back({points, std::ssize(rows), triangle});
    }
    if (!triangle) return append_rows(knots, interval, x, rows);
    const auto splines = basis_in_local_form(knots, interval, {x.front(), x.back()});
    for (const auto& local_row : *triangle) {
      rows.push_back({interval, order, {}, std::ssize(rows)});
      for (int j = 0; j < order; ++j) {
        for (int a = 0; a < order; ++a) rows.back().entries[j] += local_row[a] * splines[j][a];
      }
    }
  };

  Range points;
  for (Index interval = 0; interval < knots.interval_count(); ++interval) {
    points = points_in(knots, interval, x_, points.end);
    const Index parts = divide_up(points.size(), longest_stretch);
    for (Index k = 0; k < parts; ++k) {
      add_piece(interval, {points.first + points.size() * k / parts,
                           points.first + points.size() * (k + 1) / parts});
    }
  }
  row_count_ = std::ssize(rows);
  return rows;
}

void CurveSolver::write_right_hand_sides(const Piece& piece, const Matrix& series,
                                         Matrix& sides) const {
  const auto [first, end] = piece.points;
  if (!piece.triangle) {
    kernels::active().transpose(series.row(0) + first, series.columns(), series.rows(), end - first,
                                sides.row(piece.first_row));
    return;
  }
  const LocalTriangle& r = *piece.triangle;
  for (Index i = 0; i < series.rows(); ++i) {
    std::array<double, order> g;
    kernels::active().value_moments({&x_[first], end - first}, series.row(i) + first, g.data());
    for (int a = 0; a < order; ++a) {  // R^T g = the moments
      for (int k = 0; k < a; ++k) g[a] -= r[k][a] * g[k];
      sides.row(piece.first_row + a)[i] = g[a] /= r[a][a];
    }
  }
}

Matrix CurveSolver::reduce(const Matrix& series) const {
  Matrix sides(row_count_, series.rows());
  parallel_for(std::ssize(pieces_), threads_for(series.values().size() * cost::combine_value),
               [&](Index p, int /*worker*/) { write_right_hand_sides(pieces_[p], series, sides); });
  return factors_.reduce(sides.values(), sides.columns());
}

}  // namespace knotwork
