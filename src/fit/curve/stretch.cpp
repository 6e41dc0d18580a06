#include "fit/curve/stretch.h"

#include "spline/basis.h"

namespace knotwork {

Range points_in(KnotsView knots, Index interval, std::span<const double> x, Index first) {
  const double upper = knots.interval(interval).upper;
  if (upper == knots.domain().upper) return {first, std::ssize(x)};
  Index reach = 1;  // galloping keeps the whole walk linear, whether knots are few or many
  while (first + reach < std::ssize(x) && x[first + reach] < upper) reach *= 2;
  const auto candidates = x.subspan(first, std::min(reach, std::ssize(x) - first));
  return {first, first + (std::ranges::lower_bound(candidates, upper) - candidates.begin())};
}

NarrowRow basis_row(KnotsView knots, Index interval, double x, double weight) {
  assert(knots.degree == 3);
  constexpr ShortIndex first = 0;
  NarrowRow row = {interval, 4, {x}};
  kernels::active().tabulate_cubic_basis(&knots.t[interval], &first, 1, row.entries.data());
  for (double& entry : row.entries) entry *= weight;
  return row;
}

// Scaled to a unit diagonal, the matrix of products has a determinant of 0.089 for evenly spread
// points, and a condition number under 11 over its determinant for any.
std::optional<LocalTriangle> LocalTriangle::factorise(std::span<const double, 7> products) {
  constexpr double least_determinant = 0.01;
  LocalTriangle triangle;
  auto& r = triangle.r_;
  double determinant = 1;
  for (int a = 0; a < 4; ++a) {
    for (int b = a; b < 4; ++b) {
      double rest = products[a + b];
      for (int k = 0; k < a; ++k) rest -= r[k][a] * r[k][b];
      if (b == a) determinant *= rest > kernels::negligible_square ? rest / products[a + b] : 0;
      if (!(determinant > least_determinant)) return std::nullopt;
      r[a][b] = b == a ? std::sqrt(rest) : rest / r[a][a];
    }
  }
  return triangle;
}

LocalTriangle::Four LocalTriangle::right_hand_sides(Four moments) const {
  for (int a = 0; a < 4; ++a) {
    for (int k = 0; k < a; ++k) moments[a] -= r_[k][a] * moments[k];
    moments[a] /= r_[a][a];
  }
  return moments;
}

LocalTriangle::Four LocalTriangle::solve(Four g) const {
  for (int a = 3; a >= 0; --a) {
    for (int b = a + 1; b < 4; ++b) g[a] -= r_[a][b] * g[b];
    g[a] /= r_[a][a];
  }
  return g;
}

std::array<NarrowRow, 4> LocalTriangle::rows(KnotsView knots, Index interval, Interval part) const {
  const auto splines = basis_in_local_form(knots, interval, part);
  std::array<NarrowRow, 4> rows;
  for (int k = 0; k < 4; ++k) {
    rows[k] = {interval, 4, {}};
    for (int j = 0; j < 4; ++j) {
      for (int a = k; a < 4; ++a) rows[k].entries[j] += r_[k][a] * splines[j][a];
    }
  }
  return rows;
}

}  // namespace knotwork
