// `Real` is a double, or a Quiet, which has the same layout.
#pragma once

#include "base/search_hint.h"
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

template <class Real, int Highest>
bool try_spline(const double* knots, Index count, const double* coefficients, double point,
                double* values) {
  const Real x = point;
  const auto* const t = reinterpret_cast<const Real*>(knots);
  if (!(t[3] <= x && x < t[count - 4])) return false;
  const Index i = count_with_hint(std::span(t + 4, count - 8), x);
  if (Highest > 0 && !(t[i + 3] < x)) return false;  // on a knot, the side matters
  Real c[4] = {coefficients[i], coefficients[i + 1], coefficients[i + 2], coefficients[i + 3]};
  Real results[Highest + 1];
  differentiate<Highest>(CubicBasis<Real>(t + i + 1, x), c, results);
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

template <class Real>
constexpr OnePointKernels one_point_kernels = {
    {try_spline<Real, 0>, try_spline<Real, 3>},
    {try_normalised_series<Real, double>, try_series<Real, double>},
    {try_normalised_series<Real, float>, try_series<Real, float>}};

#if defined(__AVX512F__)
constexpr OnePointKernels quiet_kernels = one_point_kernels<Quiet>;
#else
constexpr OnePointKernels quiet_kernels = {};
#endif

}  // namespace knotwork::kernels::KNOTWORK_ISA
