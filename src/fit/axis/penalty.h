// The roughness of a cubic spline with coefficients c, written as |J c|^2 for a band matrix J.
#pragma once

#include <numbers>

#include "function/spline/basis.h"
#include "linalg/narrow_triangle.h"

namespace knotwork {

enum class Penalty {
  jumps,    ///< Dierckx's: the squared jumps of the third derivative at the interior knots.
  bending,  ///< The integral of the squared second derivative.
};

/// The two rows of J that give the integral of s''(x)^2 over one interval. As s'' is linear there,
/// two Gauss points are exact. The unit of length is the mean interval, so the entries are near 1.
inline std::array<NarrowRow, 2> bending_rows(KnotsView knots, Index interval) {
  const double unit = knots.domain().length() / static_cast<double>(knots.interval_count());
  const double start = knots.interval(interval).lower;
  std::array<double, 8> t;
  for (int k = 0; k < 8; ++k) t[k] = (knots.t[interval + k] - start) / unit;
  std::array<NarrowRow, 2> rows;
  for (int k = 0; k < 2; ++k) {
    const double place = t[4] * (1 + (2 * k - 1) * std::numbers::inv_sqrt3) / 2;
    const BasisValues second = basis_at({t, 3}, 0, place, 2);
    rows[k] = {interval, 4, {}};
    for (int j = 0; j < 4; ++j) rows[k].entries[j] = std::sqrt(t[4] / 2) * second[j];
  }
  return rows;
}

/// The rows of [R; J / p] in the order in which they can be folded, where |J c|^2 is the penalty.
/// Row k of R goes to `take_data(row, k)`, and a row of J / p to `take_penalty(row)`.
template <class TakeData, class TakePenalty>
void for_penalised_rows(KnotsView knots, const NarrowTriangle& r, Penalty penalty, double p,
                        TakeData take_data, TakePenalty take_penalty) {
  const auto take_over_p = [&](NarrowRow row) {
    for (int j = 0; j < row.width; ++j) row.entries[j] /= p;
    take_penalty(row);
  };
  for (Index k = 0; k < r.size(); ++k) {
    take_data(r.row(k), k);
    if (penalty == Penalty::bending && k < knots.interval_count()) {
      std::ranges::for_each(bending_rows(knots, k), take_over_p);
    } else if (penalty == Penalty::jumps && k < std::ssize(knots.interior())) {
      const auto jumps = derivative_jumps(knots, k);
      take_over_p({k, NarrowRow::widest, {jumps[0], jumps[1], jumps[2], jumps[3], jumps[4]}});
    }
  }
}

}  // namespace knotwork
