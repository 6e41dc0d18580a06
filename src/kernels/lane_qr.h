// QR factorisation of many small least-squares problems at once, one in each vector lane.
//
// No sum crosses lanes, and one square root serves them all. Rows of zeros change nothing, so a
// problem's result does not depend on its neighbours.
#pragma once

#include "kernels/simd.h"

namespace knotwork::kernels::KNOTWORK_ISA {

/// The most rows folded in at a time: a bicubic's block and triangle fit a first-level cache.
constexpr Index block_rows = lanes > 4 ? 12 : 24;

/// Not by round_up(), since a kernel may share no function with other code: see kernels.h.
constexpr Index padded(Index rows) {
  return (rows + row_multiple - 1) / row_multiple * row_multiple;
}

/// One column of a block of rows. A block has one per unknown, then the right-hand side.
using BlockColumn = Vec[block_rows];

inline Vec dot_columns(const BlockColumn& a, const BlockColumn& b, Index rows) {
  Vec sums[row_multiple] = {zero(), zero(), zero(), zero()};
  for (Index i = 0; i < rows; i += row_multiple) {
    for (Index t = 0; t < row_multiple; ++t) sums[t] = mul_add(a[i + t], b[i + t], sums[t]);
  }
  return (sums[0] + sums[1]) + (sums[2] + sums[3]);
}

/// The Householder reflection I - tau u u^T that clears a column of a block against the diagonal of
/// a pivot row. u is `head` in that row, and the column, its tail, in the block.
class LaneReflector {
 public:
  [[gnu::always_inline]] LaneReflector(Vec* pivot_row, const BlockColumn& tail, Index rows)
      : pivot_row_(pivot_row) {
    const Vec diagonal = pivot_row[0];
    const Vec tail_square = dot_columns(tail, tail, rows);
    const Mask needed = tail_square > Vec(negligible_square);
    const Vec norm = copysign(sqrt(mul_add(diagonal, diagonal, tail_square)), diagonal);
    head_ = diagonal + norm;
    tau_ = select(needed, Vec(1.0) / (norm * head_), zero());
    pivot_row[0] = select(needed, -norm, diagonal);
  }

  /// Takes the tail's product with the column `offset` to its right. Reflects the pivot row there,
  /// and returns the multiple of the tail that the column must lose.
  [[nodiscard]] Vec step(Index offset, Vec product) const {
    const Vec multiple = tau_ * mul_add(head_, pivot_row_[offset], product);
    pivot_row_[offset] = mul_sub(multiple, head_, pivot_row_[offset]);
    return multiple;
  }

 private:
  Vec* pivot_row_;
  Vec head_;
  Vec tau_;
};

/// The reflectors of two neighbouring columns. Applying them together halves the stores, which
/// would otherwise set the pace.
struct ReflectorPair {
  /// To `Width` columns, from `offset` to the right of the first tail.
  template <int Width>
  [[gnu::always_inline]] void apply(Index offset) const {
    BlockColumn* const columns = tails + offset;
    Vec z[Width][2];
    for (auto& sums : z) sums[0] = sums[1] = zero();
#pragma GCC unroll 2
    for (Index i = 0; i < rows; ++i) {
      for (int t = 0; t < Width; ++t) {
        z[t][0] = mul_add(tails[0][i], columns[t][i], z[t][0]);
        z[t][1] = mul_add(tails[1][i], columns[t][i], z[t][1]);
      }
    }
    for (int t = 0; t < Width; ++t) {
      z[t][0] = first.step(offset + t, z[t][0]);
      z[t][1] = second.step(offset + t - 1, mul_sub(overlap, z[t][0], z[t][1]));
    }
#pragma GCC unroll 2
    for (Index i = 0; i < rows; ++i) {
      const Vec tail[2] = {tails[0][i], tails[1][i]};
      for (int t = 0; t < Width; ++t) {
        columns[t][i] = mul_sub(z[t][1], tail[1], mul_sub(z[t][0], tail[0], columns[t][i]));
      }
    }
  }

  LaneReflector first;
  LaneReflector second;
  Vec overlap;  ///< The product of the tails.
  BlockColumn* tails;
  Index rows;
};

/// Folds the padded `rows` of `block` into the packed `triangle` by reflections. `between(k)` runs
/// before reflection k: a chance to prefetch.
template <class Between>
inline void reflect_block(Vec* triangle, BlockColumn* block, Index columns, Index rows,
                          Between between) {
  Vec* row = triangle;
  for (Index k = 0; k < columns; k += 2) {
    BlockColumn* const tails = block + k;
    const Index width = columns + 1 - k;
    between(k);
    const LaneReflector first(row, tails[0], rows);
    const Vec step = first.step(1, dot_columns(tails[0], tails[1], rows));
#pragma GCC unroll 4
    for (Index i = 0; i < rows; ++i) tails[1][i] = mul_sub(step, tails[0][i], tails[1][i]);
    row += width;
    if (k + 1 == columns) break;

    between(k + 1);
    const ReflectorPair pair = {first, LaneReflector(row, tails[1], rows),
                                dot_columns(tails[0], tails[1], rows), tails, rows};
    Index offset = 2;
    for (; offset + 4 <= width; offset += 4) pair.apply<4>(offset);
    if (width - offset == 3) pair.apply<3>(offset);
    if (width - offset == 2) pair.apply<2>(offset);
    if (width - offset == 1) pair.apply<1>(offset);
    row += width - 1;
  }
  *row += dot_columns(block[columns], block[columns], rows);
}

/// The same by Givens rotations.
inline void rotate_block(Vec* triangle, BlockColumn* block, Index columns, Index rows) {
  Vec* row = triangle;
  for (Index k = 0; k < columns; ++k) {
    for (Index i = 0; i < rows; ++i) {
      const Vec entry = block[k][i];
      const Mask needed = entry * entry > Vec(negligible_square);
      if (!any(needed)) continue;
      const Vec norm = sqrt(mul_add(row[0], row[0], entry * entry));
      const Vec cosine = select(needed, row[0] / norm, Vec(1.0));
      const Vec sine = select(needed, entry / norm, zero());
      row[0] = select(needed, norm, row[0]);
      for (Index j = k + 1; j <= columns; ++j) {
        const Vec kept = row[j - k];
        row[j - k] = mul_add(cosine, kept, sine * block[j][i]);
        block[j][i] = mul_sub(sine, kept, cosine * block[j][i]);
      }
    }
    row += columns + 1 - k;
  }
  *row += dot_columns(block[columns], block[columns], rows);
}

}  // namespace knotwork::kernels::KNOTWORK_ISA
