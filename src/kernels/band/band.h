// Orthogonal updates of a band triangle, vectorised along its rows.
#pragma once

#include "base/system/compiler.h"
#include "kernels/band/contracts.h"
#include "kernels/simd.h"

namespace knotwork::kernels::KNOTWORK_ISA {

/// The Householder reflections that clear one vector's width of columns of a block against as many
/// pivot rows. Reflector k is I - tau u u^T, where u is `head[k]` in pivot row k and column k of
/// the block below.
///
/// They are applied together. For a column (p, a), with V the cleared columns,
///   z[k] = tau[k] (head[k] p[k] + V[k].a - sum over l < k of (V[k].V[l]) z[l]),
/// and then p[k] -= head[k] z[k] and a -= V z: two matrix products around a small substitution.
class Reflectors {
 public:
  /// `pivots` and `block` both point at the first of the columns.
  Reflectors(double* pivots, Index pivot_stride, double* block, Index stride, Index count)
      : pivots_(pivots),
        pivot_stride_(pivot_stride),
        block_(block),
        stride_(stride),
        count_(count) {
    Lanes step(zero());
    for (Index k = 0; k < lanes; ++k) {
      products_[k] = Lanes(finish_previous_and_multiply(k, step));
      step = Lanes(make_reflector(k));
    }
  }

  [[nodiscard]] bool do_anything() const { return any_; }

  /// Applies them to `Vectors` vectors of columns, `offset` to the right of their own.
  template <int Vectors>
  void apply(Index offset) const {
    Vec z[lanes][Vectors];
    for_each_tile<Vectors>([&](Index k, Index t) { z[k][t] = zero(); });
    double* row = block_;
    for (Index i = 0; i < count_; ++i, row += stride_) {
      Vec entries[Vectors];
      for (Index t = 0; t < Vectors; ++t) entries[t] = load(row + offset + t * lanes);
      for_each_tile<Vectors>(
          [&](Index k, Index t) { z[k][t] = mul_add(Vec(row[k]), entries[t], z[k][t]); });
    }

    for_each_tile<Vectors>([&](Index k, Index t) {
      double* const pivot = pivots_ + k * pivot_stride_ + offset + t * lanes;
      const Vec before = load(pivot);
      Vec total = mul_add(Vec(head_[k]), before, z[k][t]);
#pragma GCC unroll 8
      for (Index l = 0; l < k; ++l) total = mul_sub(Vec(products_[k].at[l]), z[l][t], total);
      z[k][t] = Vec(tau_[k]) * total;
      store(pivot, mul_sub(Vec(head_[k]), z[k][t], before));
    });

    row = block_;
    for (Index i = 0; i < count_; ++i, row += stride_) {
      Vec entries[Vectors];
      for (Index t = 0; t < Vectors; ++t) entries[t] = load(row + offset + t * lanes);
      for_each_tile<Vectors>(
          [&](Index k, Index t) { entries[t] = mul_sub(Vec(row[k]), z[k][t], entries[t]); });
      for (Index t = 0; t < Vectors; ++t) store(row + offset + t * lanes, entries[t]);
    }
  }

  /// Applies them to a single column, vectorised across the reflectors instead.
  void apply_to_column(double* pivot, double* column) const {
    Vec sums[2] = {zero(), zero()};
    for (Index i = 0; i < count_; i += 2) {
      for (Index t = 0; t < 2; ++t) {
        sums[t] = mul_add(Vec(column[i + t]), load(block_ + (i + t) * stride_), sums[t]);
      }
    }
    Lanes z(sums[0] + sums[1]);
#pragma GCC unroll 8
    for (Index k = 0; k < lanes; ++k) {
      double total = mul_add(head_[k], pivot[k], z.at[k]);
#pragma GCC unroll 8
      for (Index l = 0; l < k; ++l) total = mul_sub(products_[k].at[l], z.at[l], total);
      z.at[k] = tau_[k] * total;
      pivot[k] = mul_sub(head_[k], z.at[k], pivot[k]);
    }
    const Vec steps = z.vec();
    for (Index i = 0; i < count_; i += lanes) {
      Vec terms[lanes];
      for (Index t = 0; t < lanes; ++t) terms[t] = steps * load(block_ + (i + t) * stride_);
      store(column + i, load(column + i) - sum_each(terms));
    }
  }

 private:
  template <int Vectors, class Body>
  [[gnu::always_inline]] static void for_each_tile(Body body) {
#pragma GCC unroll 8
    for (Index k = 0; k < lanes; ++k) {
#pragma GCC unroll 4
      for (Index t = 0; t < Vectors; ++t) body(k, t);
    }
  }

  /// Applies reflector k - 1 to the later columns, and in the same pass forms the products of
  /// column k with every column.
  Vec finish_previous_and_multiply(Index k, const Lanes& step) {
    const Index previous = k > 0 ? k - 1 : 0;
    const Vec steps = step.vec();
    const Vec own_step(step.at[k]);
    Vec sums[4] = {zero(), zero(), zero(), zero()};
    double* row = block_;
    for (Index i = 0; i < count_; i += 4) {
#pragma GCC unroll 4
      for (Vec& total : sums) {
        const Vec tail(row[previous]);
        const Vec entries = mul_sub(tail, steps, load(row));
        total = mul_add(mul_sub(tail, own_step, Vec(row[k])), entries, total);
        store(row, entries);
        row += stride_;
      }
    }
    return (sums[0] + sums[1]) + (sums[2] + sums[3]);
  }

  /// Makes reflector k, applies it to its pivot row, and returns the multiple of column k that
  /// each later column must lose.
  Vec make_reflector(Index k) {
    const double tail_square = products_[k].at[k];
    if (tail_square <= negligible_square) return zero();
    double* const pivot = pivots_ + k * pivot_stride_;
    const double diagonal = pivot[k];
    const double norm =
        __builtin_copysign(__builtin_sqrt(mul_add(diagonal, diagonal, tail_square)), diagonal);
    head_[k] = diagonal + norm;
    tau_[k] = 1 / (norm * head_[k]);
    any_ = true;

    const Mask later = lane_numbers() > Vec(static_cast<double>(k));
    const Vec products = mul_add(Vec(head_[k]), load(pivot), products_[k].vec());
    const Vec steps = Vec(tau_[k]) * select(later, products, zero());
    store(pivot, mul_sub(Vec(head_[k]), steps, load(pivot)));
    pivot[k] = -norm;
    return steps;
  }

  Lanes products_[lanes];
  double head_[lanes] = {};
  double tau_[lanes] = {};
  double* pivots_;
  Index pivot_stride_;
  double* block_;
  Index stride_;
  Index count_;
  bool any_ = false;
};

inline void reflect_group(const Band& band, Index first_pivot, const RowBlock& block) {
  for (Index k = 0; k < group; k += lanes) {
    const Reflectors reflectors(band.values + (first_pivot + k) * band.stride + k, band.stride,
                                block.values + k, block.stride, block.count);
    if (!reflectors.do_anything()) continue;
    const Index width = block.width - k;
    Index offset = lanes;
    for (; offset + 3 * lanes <= width && offset + 4 * lanes != width; offset += 3 * lanes) {
      reflectors.apply<3>(offset);
    }
    for (; offset + 2 * lanes <= width; offset += 2 * lanes) reflectors.apply<2>(offset);
    if (offset < width) reflectors.apply<1>(offset);
    reflectors.apply_to_column(band.rhs + first_pivot + k, block.rhs);
  }
}

inline void claim_group(const Band& band, Index first_pivot, Index end_column) {
  const Index width = smaller(end_column - first_pivot, band.stride);
  prefetch_for_writing(band.rhs + first_pivot);
  for (Index j = 0; j < width; j += group) {
    for (Index k = first_pivot; k < first_pivot + group; ++k) {
      prefetch_for_writing(band.values + k * band.stride + j);
    }
  }
}

inline bool rotate_row(const Band& band, LooseRow& row, Index end_pivot) {
  double* const values = row.values;
  const Index end = row.columns.end;
  for (Index k = row.columns.first; k < end_pivot; ++k) {
    const double entry = values[k];
    if (entry * entry <= negligible_square) {
      if (entry != 0) values[k] = 0;
      continue;
    }
    double* const pivot = band.values + k * band.stride - (k - k % group);
    const double diagonal = pivot[k];
    const double norm = __builtin_sqrt(mul_add(diagonal, diagonal, entry * entry));
    const double cosine = diagonal / norm;
    const double sine = entry / norm;
    const auto rotate = [&](Index j) {
      const Vec kept = load(pivot + j);
      const Vec loose = load(values + j);
      store(pivot + j, mul_add(Vec(cosine), kept, Vec(sine) * loose));
      return mul_sub(Vec(sine), kept, Vec(cosine) * loose);
    };
    // The entry is cleared within its vector: a narrower store would stall the next load.
    const Index first = k - k % lanes;
    const Mask later = lane_numbers() > Vec(static_cast<double>(k % lanes));
    store(values + first, select(later, rotate(first), zero()));
    for (Index j = first + lanes; j < end; j += lanes) store(values + j, rotate(j));
    const double kept = band.rhs[k];
    band.rhs[k] = mul_add(cosine, kept, sine * row.rhs);
    row.rhs = mul_sub(sine, kept, cosine * row.rhs);
    if (diagonal == 0) return true;
  }
  row.columns.first = end_pivot;
  return false;
}

}  // namespace knotwork::kernels::KNOTWORK_ISA
