// Chebyshev series a[0]/2 + a[1] T_1(t) + ... + a[n] T_n(t), with t from -1 to 1 over a domain.
#pragma once

#include <cmath>
#include <span>
#include <vector>

#include "base/interval.h"
#include "kernels/one_point/trying.h"

namespace knotwork {

using Series = std::vector<double>;

/// Exact at both ends.
inline double normalised(Interval domain, double x) {
  return ((x - domain.lower) - (domain.upper - x)) / domain.length();
}

/// By Clenshaw's recurrence, with the coefficients `stride` apart.
inline double series_at(const double* a, Index terms, Index stride, double t) {
  return kernels::active().series_at(a, terms, stride, t);
}

inline const auto& series_kernels(const kernels::OnePointKernels& set, const double* /*a*/) {
  return set.series;
}
inline const auto& series_kernels(const kernels::OnePointKernels& set, const float* /*a*/) {
  return set.float_series;
}

/// The short ways to one value, for doubles or floats. See kernels/one_point.
template <class Number>
KNOTWORK_ALWAYS_INLINE inline bool try_series(const Number* a, Index terms, Number t,
                                              Number* value) {
  return kernels::try_one_point([&](const kernels::OnePointKernels& set) {
    return series_kernels(set, a).normalised(a, terms, t, value);
  });
}
template <class Number>
KNOTWORK_ALWAYS_INLINE inline bool try_series(const Number* a, Index terms, Index stride,
                                              Number lower, Number upper, Number x, Number* value) {
  return kernels::try_one_point([&](const kernels::OnePointKernels& set) {
    return series_kernels(set, a).on_domain(a, terms, stride, lower, upper, x, value);
  });
}

void evaluate_series(std::span<const double> a, Interval domain, std::span<const double> x,
                     double* values);

/// A series in x and y, whose `y_terms` run fastest, along the line where y is normalised to `u`.
/// Stores nothing, and returns false, if a value could overflow.
bool evaluate_along_line(std::span<const double> a, Index y_terms, double u, Interval x_domain,
                         std::span<const double> x, double* values);

/// Whether the recurrence stays finite all over the domain.
bool is_bounded(std::span<const double> a);

/// With respect to x. It has as many terms as `a`, and the last is zero.
Series derivative(std::span<const double> a, Interval domain);

/// It has one more term than `a`.
Series integral(std::span<const double> a, Interval domain, double value_at_lower_end);

/// Through n + 1 values at t = cos(r pi / n), for r from 0 to n.
Series through_extrema(std::span<const double> f);

Series product(std::span<const double> a, std::span<const double> b);

}  // namespace knotwork
