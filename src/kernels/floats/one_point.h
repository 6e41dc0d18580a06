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

/// How many of two or more values are at or below x, or -1 unless they are finite and in order.
template <bool Strictly>
[[gnu::always_inline]] inline Index checked_count(const float* values, Index count, float x) {
  if (!(values[0] > -infinity && values[count - 1] < infinity)) return -1;
  constexpr Index width = Floats::size;
  const auto in_order = [](auto low, auto high) { return Strictly ? low < high : low <= high; };
  const Index last = count - 1 - width;  // the final vector, which overlaps the one before
  if (last < 0) {
    auto passed = static_cast<Index>(values[0] <= x);
    for (Index i = 1; i < count; ++i) {
      if (!in_order(values[i - 1], values[i])) return -1;
      passed += static_cast<Index>(values[i] <= x);
    }
    return passed;
  }
  const auto at = [&](Index i) { return Floats::load_unaligned(values + i); };
  auto ascending = in_order(at(last), at(last + 1));
  Index passed = 0;
  for (Index i = 0; i <= last; i += width) {
    ascending = ascending & in_order(at(i), at(i + 1));
    passed += count_true(at(i) <= Floats(x));
  }
  const Index in_last = count_true(at(last + 1) <= Floats(x));
  return all(ascending) ? (in_last > 0 ? last + 1 + in_last : passed) : -1;
}

inline double float_spline_at(const float* knots, const float* coefficients, float x) {
  return spline_at(Widened<8>(knots).at, Widened<4>(coefficients).at, x);
}

inline void float_spline_derivatives_at(const float* knots, const float* coefficients, float x,
                                        double* values) {
  spline_derivatives_at(Widened<8>(knots).at, Widened<4>(coefficients).at, x, values);
}

inline void float_hermite_at(const float* breaks, Index count, const float* f, const float* d,
                             float x, double* results) {
  results[0] = results[1] = __builtin_nan("");
  const Index passed = checked_count<true>(breaks, count, x);
  if (passed < 1 || x > breaks[count - 1]) return;
  const Index piece = smaller(passed, count - 1) - 1;
  const HermiteCubic<double> cubic(
      {Widened<2>(breaks + piece).at, Widened<2>(f + piece).at, Widened<2>(d + piece).at}, x,
      [](const double* array, int k) { return array[k]; });
  results[0] = cubic.value;
  results[1] = cubic.slope;
}

inline double float_bicubic_at(const float* x_knots, Index x_count, const float* y_knots,
                               Index y_count, const float* coefficients, float x, float y) {
  const Index i = checked_count<false>(x_knots, x_count, x) - 4;
  const Index j = checked_count<false>(y_knots, y_count, y) - 4;
  if (i < 0 || j < 0 || i > x_count - 8 || j > y_count - 8) return infinity;
  Widened<16> block;
  for (Index row = 0; row < 4; ++row)
    block.take(coefficients + (i + row) * (y_count - 4) + j, 4 * row, 4);
  return bicubic_in({Widened<8>(x_knots + i).at, Widened<8>(y_knots + j).at, block.at, 4}, 0, 0, x,
                    y);
}

}  // namespace knotwork::kernels::KNOTWORK_ISA
