// Arithmetic on whole rows of numbers.
#pragma once

#include "kernels/arrays/contracts.h"
#include "kernels/simd.h"

namespace knotwork::kernels::KNOTWORK_ISA {

inline double dot(const double* a, const double* b, Index count) {
  Vec sums = zero();
  Index i = 0;
  for (; i + lanes <= count; i += lanes) sums = mul_add(load(a + i), load(b + i), sums);
  double total = sum(sums);
  for (; i < count; ++i) total = mul_add(a[i], b[i], total);
  return total;
}

inline void add_squares(const double* __restrict values, Index count, double* __restrict sums) {
  for (Index i = 0; i < count; ++i) sums[i] = mul_add(values[i], values[i], sums[i]);
}

template <int Terms>
bool combine(const double* const* rows, const double* weights, Index count, double* result) {
  const double* row[Terms];
  Vec weight[Terms];
  for (int k = 0; k < Terms; ++k) {
    row[k] = rows[k];
    weight[k] = Vec(weights[k]);
  }
  FiniteWatch watch;
  Index i = 0;
  for (; i + lanes <= count; i += lanes) {
    Vec total = weight[0] * load(row[0] + i);
    for (int k = 1; k < Terms; ++k) total = mul_add(weight[k], load(row[k] + i), total);
    watch.see(total);
    store(result + i, total);
  }
  for (; i < count; ++i) {
    double total = weights[0] * row[0][i];
    for (int k = 1; k < Terms; ++k) total = mul_add(weights[k], row[k][i], total);
    watch.see(total);
    result[i] = total;
  }
  return watch.all_finite();
}

inline bool combine_rows(const double* const* rows, const double* weights, int terms, Index count,
                         double* result) {
  static constexpr decltype(&combine<1>) by_terms[max_order] = {combine<1>, combine<2>, combine<3>,
                                                                combine<4>, combine<5>, combine<6>};
  return by_terms[terms - 1](rows, weights, count, result);
}

inline void transpose(const double* from, Index stride, Index rows, Index columns, double* to) {
  constexpr Index tile = 32;
  const Index whole_rows = rows - rows % lanes;
  const Index whole_columns = columns - columns % 4;
  for (Index left = 0; left < whole_columns; left += tile) {
    for (Index i = 0; i < whole_rows; i += lanes) {
      const double* sources[lanes];
      for (Index lane = 0; lane < lanes; ++lane) sources[lane] = from + (i + lane) * stride;
      for (Index j = left; j < smaller(left + tile, whole_columns); j += 4) {
        Vec block[4];
        load_columns(sources, j, block);
        for (Index k = 0; k < 4; ++k) store(to + (j + k) * rows + i, block[k]);
      }
    }
  }
  for (Index i = 0; i < rows; ++i) {
    for (Index j = i < whole_rows ? whole_columns : 0; j < columns; ++j) {
      to[j * rows + i] = from[i * stride + j];
    }
  }
}

inline void project_out(double* columns, Index rows, Index count, double square,
                        double* multiples) {
  for (Index j = 1; j < count; ++j) {
    double* const column = columns + j * rows;
    Vec product = zero();
    for (Index i = 0; i < rows; i += lanes)
      product = mul_add(load(columns + i), load(column + i), product);
    multiples[j] = sum(product) / square;
  }
  for (Index j = 1; j < count; ++j) {
    double* const column = columns + j * rows;
    const Vec multiple(multiples[j]);
    for (Index i = 0; i < rows; i += lanes)
      store(column + i, mul_sub(multiple, load(columns + i), load(column + i)));
  }
}

}  // namespace knotwork::kernels::KNOTWORK_ISA
