// Chebyshev series a[0]/2 + a[1] T_1(t) + ... + a[n] T_n(t), with t from -1 to 1 over a domain.
#pragma once

#include <cmath>
#include <span>
#include <vector>

#include "base/interval.h"
#include "kernels/one_point/any_mode.h"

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

/// The quick paths to one value, on [-1, 1] and on [lower, upper]. Each returns false, and stores
/// nothing, if the point is outside or the value is not finite. They work in any floating-point
/// mode.
template <class Stored>
KNOTWORK_ALWAYS_INLINE inline bool try_quick_path(const Stored* a, Index terms, Stored t,
                                                  Stored* value) {
  return kernels::in_any_float_mode<Stored>([&](const kernels::ScalarKernels<Stored>& set) {
    return set.normalised_series(a, terms, t, value);
  });
}
template <class Stored>
KNOTWORK_ALWAYS_INLINE inline bool try_quick_path(const Stored* a, Index terms, Index stride,
                                                  Stored lower, Stored upper, Stored x,
                                                  Stored* value) {
  return kernels::in_any_float_mode<Stored>([&](const kernels::ScalarKernels<Stored>& set) {
    return set.series(a, terms, stride, lower, upper, x, value);
  });
}

/// Stores the value of the series at each `x` of the domain.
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
