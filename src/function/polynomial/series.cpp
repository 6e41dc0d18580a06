#include "function/polynomial/series.h"

#include <cassert>
#include <numbers>

#include "base/buffer.h"
#include "kernels/kernels.h"
#include "linalg/vectors.h"

namespace knotwork {

void evaluate_series(std::span<const double> a, Interval domain, std::span<const double> x,
                     double* values) {
  assert(!a.empty() && domain.length() > 0);
  kernels::active().evaluate_chebyshev({a.data(), std::ssize(a), domain.lower, domain.upper},
                                       x.data(), std::ssize(x), values);
}

bool evaluate_along_line(std::span<const double> a, Index y_terms, double u, Interval x_domain,
                         std::span<const double> x, double* values) {
  const SmallBuffer<double, 128> in_x(std::ssize(a) / y_terms);
  for (Index i = 0; double& term : in_x.span()) term = series_at(&a[i++ * y_terms], y_terms, 1, u);
  if (!is_bounded(in_x.span())) return false;
  evaluate_series(in_x.span(), x_domain, x, values);
  return true;
}

// A term of the recurrence is a sum of a[j] U_i(t), and |U_i| is at most i + 1.
bool is_bounded(std::span<const double> a) {
  return std::isfinite(4 * static_cast<double>(a.size()) * sum_of_magnitudes(a));
}

Series derivative(std::span<const double> a, Interval domain) {
  assert(!a.empty() && domain.length() > 0);
  Series d(a.size() + 1);
  for (Index i = std::ssize(a) - 1; i > 0; --i) {
    d[i - 1] = d[i + 1] + 4 * static_cast<double>(i) * (a[i] / domain.length());
  }
  d.pop_back();
  return d;
}

Series integral(std::span<const double> a, Interval domain, double value_at_lower_end) {
  assert(!a.empty() && domain.length() > 0);
  const Index terms = std::ssize(a);
  Series q(terms + 1);
  double alternating_sum = 0;
  for (Index i = terms; i > 0; --i) {
    const double difference = a[i - 1] - (i + 1 < terms ? a[i + 1] : 0);
    q[i] = difference / (4 * static_cast<double>(i)) * domain.length();
    alternating_sum = q[i] - alternating_sum;
  }
  q[0] = 2 * (value_at_lower_end + alternating_sum);
  return q;
}

// A discrete cosine transform. The terms of even degree depend only on the even part of the data,
// and those of odd degree only on the odd part.
Series through_extrema(std::span<const double> f) {
  assert(f.size() >= 2);
  const Index n = std::ssize(f) - 1;
  const auto count = static_cast<double>(n);
  std::vector<double> cosines(2 * n);
  for (Index r = 0; r <= n; ++r) {  // as a sine, which keeps the symmetry and the zero exact
    cosines[r] = std::sin(std::numbers::pi * static_cast<double>(n - 2 * r) / (2 * count));
    if (r > 0) cosines[2 * n - r] = cosines[r];
  }
  std::array<std::vector<double>, 2> parts;
  for (Index r = 0; 2 * r <= n; ++r) {
    const double divisor = r == 0 || 2 * r == n ? count : count / 2;
    parts[0].push_back(f[r] / divisor + f[n - r] / divisor);
    parts[1].push_back(f[r] / divisor - f[n - r] / divisor);
  }
  Series a(n + 1);
  for (Index j = 0; j <= n; ++j) {
    double sum = 0;
    for (Index angle = 0; const double value : parts[j % 2]) {
      sum += value * cosines[angle];
      angle += angle + j < 2 * n ? j : j - 2 * n;
    }
    a[j] = j < n ? sum : sum / 2;
  }
  return a;
}

// 2 T_i T_j = T_(i+j) + T_|i-j|
Series product(std::span<const double> a, std::span<const double> b) {
  assert(!a.empty() && !b.empty());
  Series c(a.size() + b.size() - 1);
  for (Index i = 0; i < std::ssize(a); ++i) {
    for (Index j = 0; j < std::ssize(b); ++j) {
      const double half = (i == 0 ? a[i] / 2 : a[i]) * (j == 0 ? b[j] / 4 : b[j] / 2);
      c[i + j] += half;
      c[std::abs(i - j)] += half;
    }
  }
  c[0] *= 2;
  return c;
}

}  // namespace knotwork
