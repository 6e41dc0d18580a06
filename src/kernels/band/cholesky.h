// Cholesky's factorisation G = R^T R of a band matrix, a group of rows at a time, and its solves.
#pragma once

#include "base/system/compiler.h"
#include "kernels/band/contracts.h"
#include "kernels/simd.h"

namespace knotwork::kernels::KNOTWORK_ISA {

/// A group of rows of a band, which share their first stored column.
class RowGroup {
 public:
  RowGroup(const Band& band, Index size, Index first)
      : values_(band.values + first * band.stride),
        stride_(band.stride),
        width_(smaller(band.stride, (size + group - 1) / group * group - first)) {}

  [[nodiscard]] double* row(Index r) const { return values_ + r * stride_; }
  [[nodiscard]] Index width() const { return width_; }
  [[nodiscard]] double per_pivot(Index r) const { return row(r)[r] > 0 ? 1 / row(r)[r] : 0; }

 private:
  double* values_;
  Index stride_;
  Index width_;
};

// A tile of sums fills most of the registers.
constexpr Index tile_rows = lanes;
constexpr Index tile_groups = lanes == group ? 3 : 1;
constexpr Index vectors_per_group = group / lanes;

/// Whether several tiles lie one above another in a group, and so read the same finished entries.
constexpr bool tiles_are_stacked = tile_rows < group;

/// Takes a group of finished rows out of the first `Groups` groups of columns of a tile. `left`
/// points at the tile's rows as columns of the first finished row, and `right` at its columns.
template <Index Groups, Index Vectors>
[[gnu::always_inline]] inline void subtract_products(Vec (&tile)[tile_rows][Vectors],
                                                     const double* left, const double* right,
                                                     Index stride) {
#pragma GCC unroll 1
  for (Index i = 0; i < group; ++i, left += stride, right += stride) {
    if constexpr (tiles_are_stacked) prefetch(right + group);
    Vec entries[Groups * vectors_per_group];
#pragma GCC unroll 4
    for (Index v = 0; v < Groups * vectors_per_group; ++v) entries[v] = load(right + v * lanes);
#pragma GCC unroll 8
    for (Index r = 0; r < tile_rows; ++r) {
      const Vec factor(left[r]);
#pragma GCC unroll 4
      for (Index v = 0; v < Groups * vectors_per_group; ++v) {
        tile[r][v] = mul_sub(factor, entries[v], tile[r][v]);
      }
    }
  }
}

template <Index Groups>
void subtract_from_tile(const Band& band, Index first_pivot, Index first_row, Index column,
                        Range rows) {
  constexpr Index vectors = Groups * vectors_per_group;
  const Index stride = band.stride;
  double* const corner = band.values + first_row * stride + (column - first_pivot);
  Vec tile[tile_rows][vectors];
#pragma GCC unroll 8
  for (Index r = 0; r < tile_rows; ++r) {
#pragma GCC unroll 4
    for (Index v = 0; v < vectors; ++v) tile[r][v] = load(corner + r * stride + v * lanes);
  }

  // The earliest rows that reach the tile end within it, each group a step later than the last.
  const Index earliest = column + group - stride;
  const auto at = [&](Index i, Index j) { return band.values + i * stride + (j - i); };
  const auto is_wanted = [&](Index i) { return rows.first <= i && i < rows.end; };
  if constexpr (Groups > 1) {
    if (const Index i = earliest; is_wanted(i))
      subtract_products<1>(tile, at(i, first_row), at(i, column), stride);
  }
  if constexpr (Groups > 2) {
    if (const Index i = earliest + group; is_wanted(i))
      subtract_products<2>(tile, at(i, first_row), at(i, column), stride);
  }
  const Index covering = earliest + (Groups - 1) * group;
  for (Index i = covering > rows.first ? covering : rows.first; i < rows.end; i += group) {
    subtract_products<Groups>(tile, at(i, first_row), at(i, column), stride);
  }

#pragma GCC unroll 8
  for (Index r = 0; r < tile_rows; ++r) {
#pragma GCC unroll 4
    for (Index v = 0; v < vectors; ++v) store(corner + r * stride + v * lanes, tile[r][v]);
  }
}

inline void subtract_block(const Band& band, Index size, Index first_pivot, Range rows) {
  const Index end = smaller(first_pivot + RowGroup(band, size, first_pivot).width(),
                            rows.end - group + band.stride);
  for (Index column = first_pivot; column < end;) {
    const bool is_whole = column + tile_groups * group <= end;
    for (Index row = first_pivot; row < first_pivot + group; row += tile_rows) {
      if (is_whole) {
        subtract_from_tile<tile_groups>(band, first_pivot, row, column, rows);
      } else {
        subtract_from_tile<1>(band, first_pivot, row, column, rows);
      }
    }
    column += is_whole ? tile_groups * group : group;
  }
}

// Stacked tiles take the finished rows in blocks, whose entries stay in the first cache for them
// all.
inline void subtract_rows(const Band& band, Index size, Index first_pivot, Range rows) {
  const Index block = tiles_are_stacked ? 12 * group : band.stride;
  const Index earliest = first_pivot + group - band.stride;
  for (Index i = rows.first > earliest ? rows.first : earliest; i < rows.end; i += block)
    subtract_block(band, size, first_pivot, {i, smaller(i + block, rows.end)});
}

inline void factor_group(const Band& band, Index size, Index first_pivot) {
  const RowGroup rows(band, size, first_pivot);
  double block[group][group];
  double per_pivot[group];
#pragma GCC unroll 8
  for (Index r = 0; r < group; ++r) {
#pragma GCC unroll 8
    for (Index j = r; j < group; ++j) {
      double rest = rows.row(r)[j];
#pragma GCC unroll 8
      for (Index i = 0; i < r; ++i) rest = mul_sub(block[i][r], block[i][j], rest);
      if (j == r) per_pivot[r] = rest > 0 ? 1 / __builtin_sqrt(rest) : 0;
      rows.row(r)[j] = block[r][j] = rest * per_pivot[r];
    }
    for (Index j = 0; j < r; ++j) rows.row(r)[j] = 0;
  }
  for (Index column = group; column < rows.width(); column += lanes) {
    Vec done[group];
#pragma GCC unroll 8
    for (Index r = 0; r < group; ++r) {
      Vec rest = load(rows.row(r) + column);
#pragma GCC unroll 8
      for (Index i = 0; i < r; ++i) rest = mul_sub(Vec(block[i][r]), done[i], rest);
      done[r] = rest * Vec(per_pivot[r]);
      store(rows.row(r) + column, done[r]);
    }
  }
}

// A large factor does not fit in the cache, so two vectors share one reading of each group.
inline void substitute_forward(const Band& band, Index size, double* first, double* second) {
  for (Index pivot = 0; pivot < size; pivot += group) {
    const RowGroup rows(band, size, pivot);
    const auto advance = [&](double* b) {
      double x[group];
#pragma GCC unroll 8
      for (Index r = 0; r < group; ++r) {
        double rest = b[r];
#pragma GCC unroll 8
        for (Index i = 0; i < r; ++i) rest = mul_sub(rows.row(i)[r], x[i], rest);
        b[r] = x[r] = rest * rows.per_pivot(r);
      }
      for (Index column = group; column < rows.width(); column += lanes) {
        Vec rest = load(b + column);
#pragma GCC unroll 8
        for (Index r = 0; r < group; ++r)
          rest = mul_sub(Vec(x[r]), load(rows.row(r) + column), rest);
        store(b + column, rest);
      }
    };
    advance(first + pivot);
    if (second != nullptr) advance(second + pivot);
  }
}

inline void substitute_back(const Band& band, Index size, double* first, double* second) {
  for (Index pivot = (size - 1) / group * group; pivot >= 0; pivot -= group) {
    const RowGroup rows(band, size, pivot);
    const auto retreat = [&](double* b) {
      double x[group];
      for (Index r = 0; r < group; r += lanes) {
        Vec sums[lanes];
        for (Vec& each : sums) each = zero();
        for (Index column = rows.width() - lanes; column >= group; column -= lanes) {
          const Vec known = load(b + column);
#pragma GCC unroll 8
          for (Index i = 0; i < lanes; ++i)
            sums[i] = mul_add(load(rows.row(r + i) + column), known, sums[i]);
        }
        store(x + r, load(b + r) - sum_each(sums));
      }
#pragma GCC unroll 8
      for (Index r = group - 1; r >= 0; --r) {
#pragma GCC unroll 8
        for (Index j = group - 1; j > r; --j) x[r] = mul_sub(rows.row(r)[j], x[j], x[r]);
        b[r] = x[r] *= rows.per_pivot(r);
      }
    };
    retreat(first + pivot);
    if (second != nullptr) retreat(second + pivot);
  }
}

}  // namespace knotwork::kernels::KNOTWORK_ISA
