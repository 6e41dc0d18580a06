// The one place that knows xsimd and the instruction set. KNOTWORK_ISA names the namespace of the
// set being compiled.
#pragma once

#include <xsimd/xsimd.hpp>

#include "kernels/shapes.h"

namespace knotwork::kernels::KNOTWORK_ISA {

#if defined(__AVX512F__)
using Vec = xsimd::batch<double, xsimd::avx512f>;
#elif defined(__AVX2__)
using Vec = xsimd::batch<double, xsimd::fma3<xsimd::avx2> >;
#else
using Vec = xsimd::batch<double>;
#endif
/// Two numbers side by side, on any instruction set.
#if defined(__aarch64__)
using Pair = xsimd::batch<double, xsimd::neon64>;
#else
using Pair = xsimd::batch<double, xsimd::sse2>;
#endif
template <class Number>
using BatchOf = xsimd::batch<Number, Vec::arch_type>;
using Floats = BatchOf<float>;
using FloatMask = decltype(Floats() < Floats());
using Mask = decltype(Vec() < Vec());

using xsimd::abs;
using xsimd::all;
using xsimd::any;
using xsimd::copysign;
using xsimd::exp;
using xsimd::floor;
using xsimd::max;
using xsimd::min;
using xsimd::select;
using xsimd::sqrt;

constexpr Index lanes = Vec::size;
static_assert(group % lanes == 0);

constexpr double infinity = __builtin_inf();

constexpr Index smaller(Index a, Index b) { return a < b ? a : b; }

inline Vec zero() { return xsimd::broadcast<double, Vec::arch_type>(0.0); }
inline Vec load(const double* from) { return Vec::load_unaligned(from); }
inline void store(double* to, Vec value) { value.store_unaligned(to); }

inline Vec lane_numbers() {
  static constexpr double numbers[group] = {0, 1, 2, 3, 4, 5, 6, 7};
  return load(numbers);
}

/// a * b + c and c - a * b. The scalar forms round as the vector ones do, so an element gets the
/// same bits in the body of a loop and in its tail.
#if defined(__AVX512F__)  // xsimd 8 leaves these unfused for AVX-512 and for aarch64
inline Vec mul_add(Vec a, Vec b, Vec c) { return _mm512_fmadd_pd(a, b, c); }
inline Vec mul_sub(Vec a, Vec b, Vec c) { return _mm512_fnmadd_pd(a, b, c); }
#elif defined(__aarch64__)
inline Vec mul_add(Vec a, Vec b, Vec c) { return vfmaq_f64(c, a, b); }
inline Vec mul_sub(Vec a, Vec b, Vec c) { return vfmsq_f64(c, a, b); }
#else
inline Vec mul_add(Vec a, Vec b, Vec c) { return xsimd::fma(a, b, c); }
inline Vec mul_sub(Vec a, Vec b, Vec c) { return xsimd::fnma(a, b, c); }
#endif
inline double select(bool which, double yes, double no) { return which ? yes : no; }
inline double mul_add(double a, double b, double c) {
#if defined(__AVX2__) || defined(__aarch64__)
  return __builtin_fma(a, b, c);
#else
  return a * b + c;
#endif
}
#if defined(__AVX2__)  // otherwise a Pair is a Vec
inline Pair mul_add(Pair a, Pair b, Pair c) { return _mm_fmadd_pd(a, b, c); }
#endif
inline double mul_sub(double a, double b, double c) { return mul_add(-a, b, c); }

/// The lanes of a vector as an array.
struct Lanes {
  Lanes() = default;
  explicit Lanes(Vec value) { store(at, value); }
  [[nodiscard]] Vec vec() const { return load(at); }

  alignas(Vec) double at[lanes];
};

/// Stores the lanes as far as `count`.
inline void store_some(double* to, Index count, Vec values) {
  if (count >= lanes) {
    store(to, values);
    return;
  }
  const Lanes some(values);
  for (Index i = 0; i < count; ++i) to[i] = some.at[i];
}

/// Stores whole numbers from 0 to 2^31 - 1.
inline void store_whole(ShortIndex* to, Vec values) {
#if defined(__AVX512F__)
  _mm256_storeu_si256(reinterpret_cast<__m256i*>(to), _mm512_cvttpd_epi32(values));
#elif defined(__AVX2__)
  _mm_storeu_si128(reinterpret_cast<__m128i*>(to), _mm256_cvttpd_epi32(values));
#else
  const Lanes each(values);
  for (Index i = 0; i < lanes; ++i) to[i] = static_cast<int>(each.at[i]);
#endif
}

inline double sum(Vec value) {
#if XSIMD_VERSION_MAJOR < 9
  return xsimd::hadd(value);
#else
  return xsimd::reduce_add(value);
#endif
}

inline Index count_true(Mask mask) {
#if defined(__AVX512F__)
  return __builtin_popcount(mask.data);
#elif defined(__AVX2__)
  return __builtin_popcount(_mm256_movemask_pd(mask));
#elif defined(__SSE2__)
  return (_mm_movemask_pd(mask) + 1) / 2;
#else
  return static_cast<Index>(sum(select(mask, Vec(1.0), zero())));
#endif
}

inline Index count_true(FloatMask mask) {
#if defined(__AVX512F__)
  return __builtin_popcount(mask.data);
#elif defined(__AVX2__)
  return __builtin_popcount(_mm256_movemask_ps(mask));
#else
  float ones[Floats::size];
  select(mask, Floats(1.0F), Floats(0.0F)).store_unaligned(ones);
  return static_cast<Index>(ones[0] + ones[1] + ones[2] + ones[3]);
#endif
}

inline double least_lane(Vec values) {
  const Lanes all(values);
  double least = all.at[0];
  for (const double value : all.at) least = value < least ? value : least;
  return least;
}

inline double greatest_lane(Vec values) { return -least_lane(-values); }

/// Lane i of the result is the sum of `values[i]`.
inline Vec sum_each(const Vec (&values)[lanes]) { return xsimd::haddp(values); }

/// Notices a NaN or an infinity among the values shown to it: only they survive a product with 0.
class FiniteWatch {
 public:
  void see(Vec value) { vectors_ = mul_add(value, zero(), vectors_); }
  void see(double value) { scalars_ += value * 0.0; }
  [[nodiscard]] bool all_finite() const { return scalars_ == 0 && xsimd::all(vectors_ == zero()); }

 private:
  Vec vectors_ = zero();
  double scalars_ = 0;
};

/// Lane i is `values[at[i]]`. Separate loads beat the gather instruction on most processors.
inline Vec gather(const double* values, const Index (&at)[lanes]) {
#if defined(__AVX512F__)
  return _mm512_setr_pd(values[at[0]], values[at[1]], values[at[2]], values[at[3]], values[at[4]],
                        values[at[5]], values[at[6]], values[at[7]]);
#elif defined(__AVX2__)
  return _mm256_setr_pd(values[at[0]], values[at[1]], values[at[2]], values[at[3]]);
#else
  return {values[at[0]], values[at[1]]};
#endif
}

struct Pairs {
  Vec of[2];
};

/// Lane i of vector k is `values[at[i] + k]`.
inline Pairs load_pairs(const double* values, const ShortIndex* at) {
#if defined(__AVX2__)
  const auto two = [&](int low) {
    return _mm256_loadu2_m128d(values + at[low + 2], values + at[low]);
  };
#endif
#if defined(__AVX512F__)
  const __m512d even = _mm512_insertf64x4(_mm512_castpd256_pd512(two(0)), two(4), 1);
  const __m512d odd = _mm512_insertf64x4(_mm512_castpd256_pd512(two(1)), two(5), 1);
  return {{_mm512_unpacklo_pd(even, odd), _mm512_unpackhi_pd(even, odd)}};
#elif defined(__AVX2__)
  return {{_mm256_unpacklo_pd(two(0), two(1)), _mm256_unpackhi_pd(two(0), two(1))}};
#else
  return {{Vec{values[at[0]], values[at[1]]}, Vec{values[at[0] + 1], values[at[1] + 1]}}};
#endif
}

/// The first `count` values, of which there is at least one; further lanes repeat the last.
inline Vec load_some(const double* values, Index count) {
  if (count >= lanes) return load(values);
  Index at[lanes];
  for (Index i = 0; i < lanes; ++i) at[i] = smaller(i, count - 1);
  return gather(values, at);
}

/// Lane i of `columns[j]` is `rows[i][offset + j]`: a small transpose, far cheaper than gathers.
inline void load_columns(const double* const (&rows)[lanes], Index offset, Vec* columns) {
#if defined(__AVX512F__)
  const auto pair = [&](int low, int high) {
    return _mm512_mask_broadcast_f64x4(_mm512_castpd256_pd512(_mm256_loadu_pd(rows[low] + offset)),
                                       0xf0, _mm256_loadu_pd(rows[high] + offset));
  };
  const __m512d a = pair(0, 2), b = pair(1, 3), c = pair(4, 6), d = pair(5, 7);
  const __m512d even_low = _mm512_unpacklo_pd(a, b), even_high = _mm512_unpacklo_pd(c, d);
  const __m512d odd_low = _mm512_unpackhi_pd(a, b), odd_high = _mm512_unpackhi_pd(c, d);
  columns[0] = _mm512_shuffle_f64x2(even_low, even_high, 0x88);
  columns[1] = _mm512_shuffle_f64x2(odd_low, odd_high, 0x88);
  columns[2] = _mm512_shuffle_f64x2(even_low, even_high, 0xdd);
  columns[3] = _mm512_shuffle_f64x2(odd_low, odd_high, 0xdd);
#elif defined(__AVX2__)
  for (Index j = 0; j < 4; j += 2) {
    const __m256d a = _mm256_loadu2_m128d(rows[2] + offset + j, rows[0] + offset + j);
    const __m256d b = _mm256_loadu2_m128d(rows[3] + offset + j, rows[1] + offset + j);
    columns[j] = _mm256_unpacklo_pd(a, b);
    columns[j + 1] = _mm256_unpackhi_pd(a, b);
  }
#else
  static_assert(lanes == 2);
  for (Index j = 0; j < 4; ++j) columns[j] = Vec{rows[0][offset + j], rows[1][offset + j]};
#endif
}

/// The inverse of load_columns.
inline void store_columns(double* const (&rows)[lanes], Index offset, const Vec* columns) {
#if defined(__AVX512F__)
  const auto put = [&](int low, int high, __m512d pair) {
    _mm256_storeu_pd(rows[low] + offset, _mm512_castpd512_pd256(pair));
    _mm256_storeu_pd(rows[high] + offset, _mm512_extractf64x4_pd(pair, 1));
  };
  const __m512i low = _mm512_setr_epi64(0, 1, 8, 9, 2, 3, 10, 11);
  const __m512i high = _mm512_setr_epi64(4, 5, 12, 13, 6, 7, 14, 15);
  const __m512d even_01 = _mm512_unpacklo_pd(columns[0], columns[1]);
  const __m512d even_23 = _mm512_unpacklo_pd(columns[2], columns[3]);
  const __m512d odd_01 = _mm512_unpackhi_pd(columns[0], columns[1]);
  const __m512d odd_23 = _mm512_unpackhi_pd(columns[2], columns[3]);
  put(0, 2, _mm512_permutex2var_pd(even_01, low, even_23));
  put(4, 6, _mm512_permutex2var_pd(even_01, high, even_23));
  put(1, 3, _mm512_permutex2var_pd(odd_01, low, odd_23));
  put(5, 7, _mm512_permutex2var_pd(odd_01, high, odd_23));
#elif defined(__AVX2__)
  for (Index j = 0; j < 4; j += 2) {
    _mm256_storeu2_m128d(rows[2] + offset + j, rows[0] + offset + j,
                         _mm256_unpacklo_pd(columns[j], columns[j + 1]));
    _mm256_storeu2_m128d(rows[3] + offset + j, rows[1] + offset + j,
                         _mm256_unpackhi_pd(columns[j], columns[j + 1]));
  }
#else
  for (Index j = 0; j < 4; ++j) {
    const Lanes column(columns[j]);
    for (Index i = 0; i < lanes; ++i) rows[i][offset + j] = column.at[i];
  }
#endif
}

}  // namespace knotwork::kernels::KNOTWORK_ISA
