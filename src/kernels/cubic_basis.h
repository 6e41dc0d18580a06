// The cubic B-splines of one interval, for curves and surfaces alike. `Real` is a double or a
// vector of them, and both get the same bits.
#pragma once

#include "kernels/simd.h"

namespace knotwork::kernels::KNOTWORK_ISA {

/// The recurrence of Cox and de Boor on [t[2], t[3]]. Its six divisions are by lengths that do not
/// depend on x, so they are made side by side as reciprocals, and not in a chain.
template <class Real>
struct CubicBasis {
  [[gnu::always_inline]] CubicBasis(const Real* t, Real x) {
    of_degree[0][0] = Real(1.0);
#pragma GCC unroll 3
    for (int degree = 1; degree <= 3; ++degree) {
      Real carry(0.0);
#pragma GCC unroll 3
      for (int j = 0; j < degree; ++j) {
        const Real left = t[3 + j - degree];
        const Real right = t[3 + j];
        per_span[degree][j] = Real(1.0) / (right - left);
        const Real part = of_degree[degree - 1][j] * per_span[degree][j];
        of_degree[degree][j] = j == 0 ? (right - x) * part : carry + (right - x) * part;
        carry = (x - left) * part;
      }
      of_degree[degree][degree] = carry;
    }
  }

  [[nodiscard]] const Real* values() const { return of_degree[3]; }

  Real of_degree[4][4];  ///< The B-splines of each degree that are alive on the interval.
  Real per_span[4][3];   ///< 1 over each length of `degree` intervals that covers this one.
};

template <class Real>
inline Real dot4(const Real* a, const Real* b) {
  return mul_add(a[3], b[3], mul_add(a[2], b[2], mul_add(a[1], b[1], a[0] * b[0])));
}

/// Lane i of `columns[j]` is `values[first[i] + j]`, for four columns.
inline void load_four_from(const double* values, const ShortIndex* first, Vec* columns) {
  const double* rows[lanes];
  for (Index lane = 0; lane < lanes; ++lane) rows[lane] = values + first[lane];
  load_columns(rows, 0, columns);
}

[[gnu::always_inline]] inline CubicBasis<Vec> cubic_basis_by_lane(const double* knots,
                                                                  const ShortIndex* intervals,
                                                                  const double* x) {
  Vec t[8];
  load_four_from(knots, intervals, t);
  load_four_from(knots + 4, intervals, t + 4);
  return {t + 1, load(x)};
}

}  // namespace knotwork::kernels::KNOTWORK_ISA
