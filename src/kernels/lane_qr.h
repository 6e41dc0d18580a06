// QR factorisation of many small least-squares problems at once, one in each vector lane.
//
// No sum crosses lanes, and one square root serves them all. Rows of zeros change nothing, so a
// problem's result does not depend on its neighbours.
#pragma once

#include "kernels/simd.h"

namespace knotwork::kernels::KNOTWORK_ISA {

/// Rows folded in at a time: a reflector of this length stays in registers.
constexpr Index block_rows = 12;

/// One column of a block of rows. A block has one per unknown, then the right-hand side.
using BlockColumn = Vec[block_rows];

inline Vec dot_columns(const BlockColumn& a, const BlockColumn& b, Vec start) {
  Vec even = mul_add(a[0], b[0], start);
  Vec odd = a[1] * b[1];
#pragma GCC unroll 16
  for (Index i = 2; i < block_rows; i += 2) {
    even = mul_add(a[i], b[i], even);
    odd = mul_add(a[i + 1], b[i + 1], odd);
  }
  return even + odd;
}

/// Folds `block` into the packed `triangle` by Householder reflections I - tau u u^T, with
/// u = (head, column of the block). `between(k)` runs before reflection k: a chance to prefetch.
template <class Between>
inline void reflect_block(Vec* triangle, BlockColumn* block, Index columns, Between between) {
  Vec* row = triangle;
  for (Index k = 0; k < columns; ++k) {
    between(k);
    BlockColumn tail;
#pragma GCC unroll 16
    for (Index i = 0; i < block_rows; ++i) tail[i] = block[k][i];
    const Vec diagonal = row[0];
    const Vec tail_square = dot_columns(tail, tail, zero());
    const Mask needed = tail_square > Vec(negligible_square);
    const Vec norm =
        xsimd::copysign(xsimd::sqrt(mul_add(diagonal, diagonal, tail_square)), diagonal);
    const Vec head = diagonal + norm;
    const Vec tau = xsimd::select(needed, Vec(1.0) / (norm * head), zero());
    row[0] = xsimd::select(needed, -norm, diagonal);
    for (Index j = k + 1; j <= columns; ++j) {
      BlockColumn& column = block[j];
      const Vec step = tau * dot_columns(tail, column, head * row[j - k]);
#pragma GCC unroll 16
      for (Index i = 0; i < block_rows; ++i) column[i] = mul_sub(step, tail[i], column[i]);
      row[j - k] = mul_sub(step, head, row[j - k]);
    }
    row += columns + 1 - k;
  }
  *row += dot_columns(block[columns], block[columns], zero());
}

/// The same by Givens rotations, for the first `rows` rows of the block.
inline void rotate_block(Vec* triangle, BlockColumn* block, Index columns, Index rows) {
  Vec* row = triangle;
  for (Index k = 0; k < columns; ++k) {
    for (Index i = 0; i < rows; ++i) {
      const Vec entry = block[k][i];
      const Mask needed = entry * entry > Vec(negligible_square);
      if (!xsimd::any(needed)) continue;
      const Vec norm = xsimd::sqrt(mul_add(row[0], row[0], entry * entry));
      const Vec cosine = xsimd::select(needed, row[0] / norm, Vec(1.0));
      const Vec sine = xsimd::select(needed, entry / norm, zero());
      row[0] = xsimd::select(needed, norm, row[0]);
      for (Index j = k + 1; j <= columns; ++j) {
        const Vec kept = row[j - k];
        row[j - k] = mul_add(cosine, kept, sine * block[j][i]);
        block[j][i] = mul_sub(sine, kept, cosine * block[j][i]);
      }
    }
    row += columns + 1 - k;
  }
  *row += dot_columns(block[columns], block[columns], zero());
}

}  // namespace knotwork::kernels::KNOTWORK_ISA
