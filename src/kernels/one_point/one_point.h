// `Real` is the type of the arithmetic: a double, or a Quiet. `Key` has the layout of a `Stored`,
// and its comparisons are as quiet as that arithmetic.
#pragma once

#include "base/search_hint.h"
#include "kernels/bicubic/evaluation.h"
#include "kernels/curve/monotone.h"
#include "kernels/curve/splines.h"
#include "kernels/one_point/contracts.h"
#include "kernels/polynomial/chebyshev.h"

#if defined(__AVX512F__)
#include "kernels/one_point/quiet.h"
#endif

namespace knotwork::kernels::KNOTWORK_ISA {

inline void round_into(double& to, double a) { to = a; }
inline void round_into(float& to, double a) { to = static_cast<float>(a); }
inline bool is_finite(double a) { return __builtin_isfinite(a); }

/// Stores all the results, or none.
template <class Real, int Count, class Stored>
[[gnu::always_inline]] inline bool deliver(const Real (&results)[Count], Stored* values) {
  constexpr double largest_float = __FLT_MAX__;
  for (const Real result : results) {
    if (!is_finite(result)) return false;
    if (std::is_same_v<Stored, float> && (result < -largest_float || largest_float < result))
      return false;
  }
  if constexpr (!std::is_same_v<Real, double>) {
    if (Real::flushes_subnormals()) return false;
  }
  for (int k = 0; k < Count; ++k) round_into(values[k], results[k]);
  return true;
}

template <class Real, class Key, int Highest, class Stored>
bool try_spline(const Stored* knots, Index count, const Stored* coefficients, Stored point,
                bool from_left, Stored* values) {
  const Key x = point;
  const auto* const t = reinterpret_cast<const Key*>(knots);
  from_left = from_left && Highest > 0;
  if (!(t[3] <= x && x < t[count - 4])) [[unlikely]] {
    if (!(t[3] < x && x <= t[count - 4])) return false;
    from_left = true;
  }
  Index i = count_with_hint(std::span(t + 4, count - 8), x);
  while (from_left && i > 0 && x <= t[i + 3] && t[i + 3] <= x && t[3] < x) --i;

  const Stored* const u = knots + i;
  const Real near[6] = {u[1], u[2], u[3], u[4], u[5], u[6]};
  Real c[4] = {coefficients[i], coefficients[i + 1], coefficients[i + 2], coefficients[i + 3]};
  Real results[Highest + 1];
  differentiate<Highest>(CubicBasis<Real>(near, point), c, results);
  return deliver(results, values);
}

template <class Real, class Stored>
bool try_normalised_series(const Stored* a, Index terms, Stored point, Stored* value) {
  const Real t = point;
  return -1.0 <= t && t <= 1.0 && deliver<Real>({clenshaw_at(a, terms, 1, t)}, value);
}

template <class Real, class Stored>
bool try_series(const Stored* a, Index terms, Index stride, Stored from, Stored to, Stored point,
                Stored* value) {
  const Real x = point;
  const Real lower = from;
  const Real upper = to;
  const Real length = upper - lower;
  if (!(lower <= x && x <= upper && is_finite(length))) return false;  // an empty domain gives NaN
  return deliver<Real>({clenshaw_at(a, terms, stride, ((x - lower) - (upper - x)) / length)},
                       value);
}

template <class Real, class Key, class Stored>
constexpr ScalarKernels<Stored> scalar_kernels = {
    {try_spline<Real, Key, 0>, try_spline<Real, Key, 3>},
    try_normalised_series<Real>,
    try_series<Real>};

template <class Stored>
constexpr OnePointKernels<Stored> one_point_kernels = {
    .scalar = scalar_kernels<double, Stored, Stored>,
#if defined(__AVX512F__)
    .quiet = scalar_kernels<Quiet, QuietKey<Stored>, Stored>,
#else
    .quiet = {},
#endif
    .hermite_at = hermite_at<Stored>,
    .bicubic_at = bicubic_at<0, 0>};

}  // namespace knotwork::kernels::KNOTWORK_ISA
