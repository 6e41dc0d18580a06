// Values and derivatives of cubic splines in one variable.
#pragma once

#include "kernels/cubic_basis.h"
#include "kernels/curve/contracts.h"

namespace knotwork::kernels::KNOTWORK_ISA {

/// The derivative of a spline is a spline of one degree less, whose coefficients are scaled
/// differences of its own. So `c` is overwritten.
template <int Highest, class Real>
[[gnu::always_inline]] inline void differentiate(const CubicBasis<Real>& basis, Real* c,
                                                 Real* values) {
  values[0] = dot4(basis.values(), c);
#pragma GCC unroll 3
  for (int degree = 3; degree > 3 - Highest; --degree) {
    Real total(0.0);
#pragma GCC unroll 3
    for (int j = 0; j < degree; ++j) {
      c[j] = (c[j + 1] - c[j]) * (Real(static_cast<double>(degree)) * basis.per_span[degree][j]);
      total = mul_add(c[j], basis.of_degree[degree - 1][j], total);
    }
    values[4 - degree] = total;
  }
}

inline void tabulate_cubic_basis(const double* knots, const ShortIndex* intervals, Index count,
                                 double* table) {
  Index i = 0;
  for (; i + lanes <= count; i += lanes) {
    const auto basis = cubic_basis_by_lane(knots, intervals + i, table + i);
    for (Index j = 0; j < 4; ++j) store(table + j * count + i, basis.values()[j]);
  }
  for (; i < count; ++i) {
    const CubicBasis<double> basis(knots + intervals[i] + 1, table[i]);
    for (Index j = 0; j < 4; ++j) table[j * count + i] = basis.values()[j];
  }
}

/// True of most batches of ascending points. All that depends on the interval alone, divisions
/// included, can then leave the loop.
inline bool share_an_interval(const CurvePoints& points) {
  if (points.count < 2 * lanes || points.interval[0] != points.interval[points.count - 1])
    return false;
  ShortIndex differences = 0;
  for (Index i = 0; i < points.count; ++i) differences |= points.interval[i] ^ points.interval[0];
  return differences == 0;
}

template <int Highest>
bool evaluate_spline_to(const double* knots, const double* coefficients, const CurvePoints& points,
                        const Derivatives& results) {
  FiniteWatch watch;
  Index i = 0;
  const auto deliver = [&](const CubicBasis<Vec>& basis, Vec* c) {
    Vec values[4];
    differentiate<Highest>(basis, c, values);
    for (int k = 0; k <= Highest; ++k) {
      watch.see(values[k]);
      store(results.values + k * results.stride + i, values[k]);
    }
  };
  if (share_an_interval(points)) {
    Vec t[6];
    Vec shared[4];
    for (Index k = 0; k < 6; ++k) t[k] = Vec(knots[points.interval[0] + 1 + k]);
    for (Index k = 0; k < 4; ++k) shared[k] = Vec(coefficients[points.interval[0] + k]);
    for (; i + lanes <= points.count; i += lanes) {
      Vec c[4] = {shared[0], shared[1], shared[2], shared[3]};
      deliver({t, load(points.x + i)}, c);
    }
  }
  for (; i + lanes <= points.count; i += lanes) {
    Vec c[4];
    load_four_from(coefficients, points.interval + i, c);
    deliver(cubic_basis_by_lane(knots, points.interval + i, points.x + i), c);
  }
  for (; i < points.count; ++i) {
    double values[4];
    const double* const first = coefficients + points.interval[i];
    double c[4] = {first[0], first[1], first[2], first[3]};
    differentiate<Highest>(CubicBasis<double>(knots + points.interval[i] + 1, points.x[i]), c,
                           values);
    for (int k = 0; k <= Highest; ++k) {
      watch.see(values[k]);
      results.values[k * results.stride + i] = values[k];
    }
  }
  return watch.all_finite();
}

inline bool evaluate_spline(const double* knots, const double* coefficients,
                            const CurvePoints& points, const Derivatives& results) {
  static constexpr decltype(&evaluate_spline) by_order[] = {
      evaluate_spline_to<0>, evaluate_spline_to<1>, evaluate_spline_to<2>, evaluate_spline_to<3>};
  return by_order[results.highest](knots, coefficients, points, results);
}

}  // namespace knotwork::kernels::KNOTWORK_ISA
