#pragma once

#include "kernels/bicubic/evaluation.h"
#include "kernels/curve/monotone.h"
#include "kernels/curve/splines.h"
#include "kernels/floats/contracts.h"

namespace knotwork::kernels::KNOTWORK_ISA {

template <Index Count>
struct Widened {
  Widened() = default;
  explicit Widened(const float* values) { take(values, 0, Count); }

  void take(const float* values, Index first, Index count) {
    for (Index i = 0; i < count; ++i) at[first + i] = values[i];
  }

  double at[Count];
};

inline double float_spline_at(const float* knots, const float* coefficients, float x) {
  return spline_at(Widened<8>(knots).at, Widened<4>(coefficients).at, x);
}

inline void float_spline_derivatives_at(const float* knots, const float* coefficients, float x,
                                        double* values) {
  spline_derivatives_at(Widened<8>(knots).at, Widened<4>(coefficients).at, x, values);
}

inline double float_bicubic_at(const float* x_knots, Index x_count, const float* y_knots,
                               Index y_count, const float* coefficients, float x, float y) {
  const Index i = checked_interval(x_knots, x_count, x, x_knots);
  const Index j = checked_interval(y_knots, y_count, y, coefficients);
  if (i < 0 || j < 0) return infinity;
  Widened<16> block;
  for (Index row = 0; row < 4; ++row)
    block.take(coefficients + (i + row) * (y_count - 4) + j, 4 * row, 4);
  return bicubic_in({Widened<8>(x_knots + i).at, Widened<8>(y_knots + j).at, block.at, 4}, 0, 0, x,
                    y);
}

}  // namespace knotwork::kernels::KNOTWORK_ISA
