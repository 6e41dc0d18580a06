// Values of Chebyshev series, and the QR factorisation of their least-squares problem.
#pragma once

#include "kernels/lane_qr.h"
#include "kernels/polynomial/contracts.h"

namespace knotwork::kernels::KNOTWORK_ISA {

/// Exact at both ends.
inline Vec normalised(const Chebyshev& series, Vec x) {
  return ((x - Vec(series.lower)) - (Vec(series.upper) - x)) / Vec(series.upper - series.lower);
}

/// Replaces each t by the value there. Several run side by side, to hide the recurrence's latency.
template <int Count>
[[gnu::always_inline]] inline void clenshaw(const Chebyshev& series, Vec (&t)[Count]) {
  Vec next[Count];
  Vec after_next[Count];
  for (int i = 0; i < Count; ++i) next[i] = after_next[i] = zero();
  for (Index j = series.terms - 1; j > 0; --j) {
    for (int i = 0; i < Count; ++i) {
      const Vec here = mul_add(t[i] + t[i], next[i], Vec(series.a[j]) - after_next[i]);
      after_next[i] = next[i];
      next[i] = here;
    }
  }
  for (int i = 0; i < Count; ++i) {
    t[i] = mul_add(t[i], next[i], Vec(series.a[0] / 2) - after_next[i]);
  }
}

/// The same at one point. Two steps a turn need no copying.
template <class Real, class Stored>
[[gnu::always_inline]] inline Real clenshaw_at(const Stored* a, Index terms, Index stride, Real t) {
  const auto term = [&](Index j) { return Real(a[j * stride]); };
  const Real twice = t + t;
  Real odd = terms % 2 == 0 ? term(terms - 1) : Real(0.0);
  Real even(0.0);
  for (Index j = (terms - 1) & ~Index{1}; j > 0; j -= 2) {
    even = mul_add(twice, odd, term(j) - even);
    odd = mul_add(twice, even, term(j - 1) - odd);
  }
  return mul_add(t, odd, term(0) * Real(0.5) - even);
}

inline double series_at(const double* a, Index terms, Index stride, double t) {
  return clenshaw_at(a, terms, stride, t);
}

inline void evaluate_chebyshev(const Chebyshev& given, const double* x, Index count,
                               double* values) {
  const Chebyshev series = given;  // which the stores cannot then alias
  Index i = 0;
  for (; i + 4 * lanes <= count; i += 4 * lanes) {
    Vec t[4];
    for (int k = 0; k < 4; ++k) t[k] = normalised(series, load(x + i + k * lanes));
    clenshaw(series, t);
    for (int k = 0; k < 4; ++k) store(values + i + k * lanes, t[k]);
  }
  for (; i < count; i += lanes) {
    Vec t[1] = {normalised(series, load_some(x + i, count - i))};
    clenshaw(series, t);
    store_some(values + i, count - i, t[0]);
  }
}

/// Fills rows of the block from the points at `first` onward, a point to each lane.
inline void tabulate_chebyshev(const ChebyshevEquations& equations, Index first, Index rows,
                               BlockColumn* block) {
  BlockColumn t;
  for (Index i = 0; i < rows; ++i) {
    const Index at = smaller(first + i * lanes, equations.count - 1);
    const Index rest = equations.count - at;
    const Mask present =
        lane_numbers() < Vec(static_cast<double>(equations.count - first - i * lanes));
    const Vec w = select(present, load_some(equations.w + at, rest), zero());
    const Vec y = select(w == zero(), zero(), load_some(equations.y + at, rest));
    t[i] = normalised(equations.factor, load_some(equations.x + at, rest));
    Vec factor[1] = {t[i]};
    clenshaw(equations.factor, factor);
    block[0][i] = w * Vec(equations.w_factor) * factor[0];
    block[equations.columns][i] = w * Vec(equations.w_factor) * (y * Vec(equations.y_factor));
  }
  for (Index i = 0; i < rows && equations.columns > 1; ++i) block[1][i] = t[i] * block[0][i];
  for (Index j = 2; j < equations.columns; ++j) {
    for (Index i = 0; i < rows; ++i) {
      block[j][i] = mul_add(t[i] + t[i], block[j - 1][i], -block[j - 2][i]);
    }
  }
}

/// Each lane reduces every `lanes`th point, and then the upper lanes are folded into the lower.
inline void reduce_chebyshev(const ChebyshevEquations& equations, double* scratch,
                             double* triangle) {
  const Index columns = equations.columns;
  const Index size = packed_size(columns);
  Vec* const by_lane = reinterpret_cast<Vec*>(scratch);
  auto* const block = reinterpret_cast<BlockColumn*>(by_lane + size);
  const auto fold = [&](Index rows) {
    if (equations.reduction == Reduction::rotations) {
      return rotate_block(by_lane, block, columns, rows);
    }
    reflect_block(by_lane, block, columns, rows, [](Index /*column*/) {});
  };

  for (Index i = 0; i < size; ++i) by_lane[i] = zero();
  for (Index first = 0; first < equations.count; first += block_rows * lanes) {
    const Index rows = smaller(block_rows, padded((equations.count - first + lanes - 1) / lanes));
    tabulate_chebyshev(equations, first, rows, block);
    fold(rows);
  }

  for (Index half = lanes / 2; half > 0; half /= 2) {
    const Mask lower = lane_numbers() < Vec(static_cast<double>(half));
    const auto from_upper = [&](Index i) {
      return select(lower, load(scratch + i * lanes + half), zero());
    };
    Index diagonal = 0;
    for (Index first = 0; first < columns; first += block_rows) {
      const Index rows = smaller(block_rows, padded(columns - first));
      for (Index i = 0, row = first; i < rows; ++i, ++row) {
        for (Index j = 0; j <= columns; ++j) {
          block[j][i] = row < columns && j >= row ? from_upper(diagonal + j - row) : zero();
        }
        if (row < columns) diagonal += columns + 1 - row;
      }
      fold(rows);
    }
    by_lane[size - 1] += from_upper(size - 1);
  }
  for (Index i = 0; i < size; ++i) triangle[i] = scratch[i * lanes];
}

}  // namespace knotwork::kernels::KNOTWORK_ISA
