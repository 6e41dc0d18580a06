// The equations sum over j of B_j(x_i) c_j = y_i of the cubic spline through given points. It has a
// knot at every abscissa but the second and the last but one ("not a knot").
//
// Only three B-splines are nonzero at a knot, so the matrix is tridiagonal but for one more entry
// in the second row and in the last but one. It is totally positive, and so elimination is stable
// without pivoting (de Boor and Pinkus).
#pragma once

#include <array>
#include <limits>
#include <span>
#include <tuple>

#include "function/spline/knots.h"

namespace knotwork {

/// The knots of that spline, for four or more abscissae.
inline Knots interpolation_knots(std::span<const double> x) {
  assert(x.size() >= 4);
  return {{x.front(), x.back()}, 3, x.subspan(2, x.size() - 4)};
}

/// Stores those knots in an array of x.size() + 4 elements.
inline void store_interpolation_knots(std::span<const double> x, double* knots) {
  std::copy(x.begin() + 2, x.end() - 2, knots + 4);
  std::fill_n(knots, 4, x.front());
  std::fill_n(knots + x.size(), 4, x.back());
}

constexpr Index collocation_block = 256;

/// Tabulates the four B-splines of each of these rows, which are neither the first nor the last.
/// They are those of columns i - 1 to i + 2, except in the last row but one, where they start at
/// i - 2.
inline void tabulate_collocation(std::span<const double> x, Range rows, double* table) {
  assert(rows.first > 0 && rows.end < std::ssize(x) && rows.size() <= collocation_block);
  const Index m = std::ssize(x);
  std::array<double, collocation_block + 16> nearby_knots;
  std::array<ShortIndex, collocation_block> intervals;
  // Point i starts interval i - 1, and its B-splines depend only on the knots at nearby points.
  const Index from = std::max<Index>(0, rows.first - 5);
  store_interpolation_knots(x.subspan(from, std::min(rows.end + 5, m) - from), nearby_knots.data());
  for (Index i = rows.first; i < rows.end; ++i) {
    intervals[i - rows.first] = static_cast<ShortIndex>(std::min(i - 1, m - 4) - from);
  }
  std::copy_n(&x[rows.first], rows.size(), table);
  kernels::active().tabulate_cubic_basis(nearby_knots.data(), intervals.data(), rows.size(), table);
}

/// Calls `take(i, factors)` for each row in turn, for strictly increasing x. Returns false if the
/// matrix is singular to working precision.
template <class Take>
bool factorise_collocation(std::span<const double> x, Take take) {
  assert(x.size() >= 4);
  const Index m = std::ssize(x);
  constexpr kernels::FactorRow end_row = {{0, 0}, {0, 0}, 1};
  kernels::FactorRow last = end_row;
  kernels::FactorRow before_last = end_row;
  bool is_sound = true;
  // Takes a row from column i - 1 on, and the multiplier that has cleared column i - 2.
  const auto eliminate = [&](Index i, double far, double left, double middle, double right,
                             double beyond) {
    const double pivot = middle - left * last.upper[0];
    const double upper = (right - left * last.upper[1]) / pivot;
    const double inverse = 1 / pivot;
    is_sound &= pivot >= std::numeric_limits<double>::min();
    before_last = last;
    last = {{left * last.inverse, far}, {upper, beyond * inverse}, inverse};
    take(i, last);
  };

  // Most rows have three entries. Each pivot is then the ratio of two leading minors, which follow
  // from each other without the division that every row would otherwise wait for.
  const auto eliminate_plain = [&](Range rows, auto entry) {
    double minor = 1;
    double carried = last.upper[0];
    for (Index i = rows.first; i < rows.end; ++i) {
      const double next = entry(i, 1) * minor - entry(i, 0) * carried;
      const double inverse = minor / next;
      is_sound &= next >= std::numeric_limits<double>::min();
      before_last = last;
      last = {{entry(i, 0) * last.inverse, 0}, {entry(i, 2) * inverse, 0}, inverse};
      take(i, last);
      carried = entry(i, 2) * minor;
      minor = next;
      if (minor < 0x1p-32) std::tie(minor, carried) = std::pair(1.0, last.upper[0]);
    }
  };

  take(0, end_row);
  std::array<double, 4 * collocation_block> table;
  for (Index first = 1; first < m - 1; first += collocation_block) {
    const Range rows = {first, std::min(first + collocation_block, m - 1)};
    tabulate_collocation(x, rows, table.data());
    const auto b = [&](Index i, Index j) { return table[j * rows.size() + i - first]; };
    if (first == 1) eliminate(1, 0, b(1, 0), b(1, 1), b(1, 2), b(1, 3));
    if (first == 1 && m > 4) eliminate(2, 0, b(2, 0), b(2, 1), b(2, 2), 0);
    eliminate_plain({std::max<Index>(first, 3), std::min(rows.end, m - 2)}, b);
    if (const Index i = m - 2; i < rows.end) {
      eliminate(i, b(i, 0) * before_last.inverse, b(i, 1) - b(i, 0) * before_last.upper[0],
                b(i, 2) - b(i, 0) * before_last.upper[1], b(i, 3), 0);
    }
  }
  take(m - 1, end_row);
  return is_sound;
}

}  // namespace knotwork
