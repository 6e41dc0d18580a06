// Chebyshev series a[0]/2 + a[1] T_1(t) + ... + a[n] T_n(t), with t from -1 to 1 over a domain.
#pragma once

#include <cmath>
#include <span>
#include <vector>

#include "base/interval.h"

namespace knotwork {

using Series = std::vector<double>;

/// Exact at both ends.
inline double normalised(Interval domain, double x) {
  return ((x - domain.lower) - (domain.upper - x)) / domain.length();
}

/// By Clenshaw's recurrence, with the coefficients `stride` apart.
template <class Stored>
inline double series_at(const Stored* a, Index terms, Index stride, double t) {
  double next = 0;
  double after_next = 0;
  for (Index j = terms - 1; j > 0; --j) {
    const double here = 2 * t * next + (a[j * stride] - after_next);
    after_next = next;
    next = here;
  }
  return t * next + (double{a[0]} / 2 - after_next);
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
