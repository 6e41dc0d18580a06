#include "fit/axis/stretch.h"

#include "function/spline/basis.h"

namespace knotwork {
namespace {

/// The points from `first` on that lie in an interval.
Range points_in(KnotsView knots, Index interval, std::span<const double> x, Index first) {
  const double upper = knots.interval(interval).upper;
  if (upper == knots.domain().upper) return {first, std::ssize(x)};
  Index reach = 1;  // galloping keeps the whole walk linear, whether knots are few or many
  while (first + reach < std::ssize(x) && x[first + reach] < upper) reach *= 2;
  const auto candidates = x.subspan(first, std::min(reach, std::ssize(x) - first));
  return {first, first + (std::ranges::lower_bound(candidates, upper) - candidates.begin())};
}

// Condenses the points, or else each half of them. Points that are clustered, or of very unequal
// weight, may still be well conditioned within each half.
// NOLINTNEXTLINE(misc-no-recursion): each level halves the points
void offer(Range points, FunctionRef<bool(Range)> condense) {
  if (points.size() < shortest_stretch || (points.size() <= longest_stretch && condense(points))) {
    return;
  }
  const Index middle = points.first + points.size() / 2;
  offer({points.first, middle}, condense);
  offer({middle, points.end}, condense);
}

}  // namespace

void cut_into_stretches(KnotsView knots, std::span<const double> x, Range points,
                        FunctionRef<bool(Range)> condense) {
  if (points.size() < shortest_stretch) return;
  Range part = {points.first, points.first};
  for (Index interval = knots.locate(x[points.first]); part.end < points.end; ++interval) {
    part = points_in(knots, interval, x.first(points.end), part.end);
    offer(part, condense);
  }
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
  const auto r = [&](int a, int b) -> double& {
    return triangle.r_[packed_row_start(4, a) + b - a];
  };
  double determinant = 1;
  for (int a = 0; a < 4; ++a) {
    for (int b = a; b < 4; ++b) {
      double rest = products[a + b];
      for (int k = 0; k < a; ++k) rest -= r(k, a) * r(k, b);
      if (b == a) determinant *= rest > kernels::negligible_square ? rest / products[a + b] : 0;
      if (!(determinant > least_determinant)) return std::nullopt;
      r(a, b) = b == a ? std::sqrt(rest) : rest / r(a, a);
    }
  }
  return triangle;
}

std::array<NarrowRow, 4> LocalTriangle::rows(KnotsView knots, Index interval, Interval part) const {
  const auto splines = basis_in_local_form(knots, interval, part);
  std::array<NarrowRow, 4> rows;
  for (int k = 0; k < 4; ++k) {
    rows[k] = {interval, 4, {}};
    for (int j = 0; j < 4; ++j) {
      for (int a = k; a < 4; ++a) rows[k].entries[j] += packed().row(k)[a - k] * splines[j][a];
    }
  }
  return rows;
}

}  // namespace knotwork
