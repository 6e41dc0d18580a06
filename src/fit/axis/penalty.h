#pragma once

#include "linalg/narrow_triangle.h"
#include "spline/basis.h"

namespace knotwork {

/// The rows of [R; J / p] in the order in which they can be folded, where J holds the jumps of the
/// third derivatives at the interior knots. Row k of R goes to `take_data(row, k)`, and a row of
/// J / p to `take_penalty(row)`.
template <class TakeData, class TakePenalty>
void for_penalised_rows(KnotsView knots, const NarrowTriangle& r, double p, TakeData take_data,
                        TakePenalty take_penalty) {
  for (Index k = 0; k < r.size(); ++k) {
    take_data(r.row(k), k);
    if (k >= std::ssize(knots.interior())) continue;
    const auto jumps = derivative_jumps(knots, k);
    NarrowRow row = {k, NarrowRow::widest, {}};
    for (int j = 0; j < row.width; ++j) row.entries[j] = jumps[j] / p;
    take_penalty(row);
  }
}

}  // namespace knotwork
