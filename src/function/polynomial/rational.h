// Values of rational functions. Each is empty at a pole, and NaN or infinite if it overflows.
#pragma once

#include <optional>
#include <span>

#include "base/index.h"
#include "base/scale.h"

namespace knotwork {

/// a[0] + a[1] (x - u[0]) / (1 + a[2] (x - u[1]) / (1 + ...)). The tail is carried as a quotient
/// p / q, so that an inner zero denominator does no harm. One that cancels to within `noise` is 0.
inline std::optional<double> continued_fraction_at(std::span<const double> a, const double* u,
                                                   double x, double noise = 0) {
  double p = 0;
  double q = 1;
  for (Index j = std::ssize(a) - 1; j > 0; --j) {
    const double sum = q + p;
    p = a[j] * (x - u[j - 1]) * q;
    q = std::abs(sum) <= noise * std::abs(q) ? 0 : sum;
    const double size = std::max(std::abs(p), std::abs(q));
    if (size > 0x1p32 || size < 0x1p-32) {
      const double factor = Scale(size).factor();
      p *= factor;
      q *= factor;
    }
  }
  if (q == 0) return {};
  return a[0] + p / q;
}

/// The quotient of two polynomials in powers of x. It has a pole where the denominator is within
/// the running bound on its error (N. J. Higham, Accuracy and Stability, section 5.1).
inline std::optional<double> quotient_at(std::span<const double> a, std::span<const double> b,
                                         double x, double precision) {
  double p = a.back();
  for (Index j = std::ssize(a) - 2; j >= 0; --j) p = p * x + a[j];
  double q = b.back();
  double bound = std::abs(q) / 2;
  for (Index k = std::ssize(b) - 2; k >= 0; --k) {
    q = q * x + b[k];
    bound = bound * std::abs(x) + std::abs(q);
  }
  if (!std::isfinite(bound)) return bound;
  if (std::abs(q) <= 2 * precision * (bound - std::abs(q) / 2)) return {};
  return p / q;
}

}  // namespace knotwork
