// Arithmetic on dense vectors of equal length.
#pragma once

#include <cmath>
#include <span>

#include "kernels/kernels.h"

namespace knotwork {

inline double dot(std::span<const double> a, std::span<const double> b) {
  return kernels::active().dot(a.data(), b.data(), std::ssize(a));
}

/// The Euclidean norm. The squares of the elements must not overflow or underflow.
inline double length_of(std::span<const double> a) { return std::sqrt(dot(a, a)); }

inline void add_multiple(double multiple, std::span<const double> a, std::span<double> sum) {
  const double* const rows[] = {sum.data(), a.data()};
  const double weights[] = {1, multiple};
  kernels::active().combine_rows(rows, weights, 2, std::ssize(sum), sum.data());
}

inline double sum_of_magnitudes(std::span<const double> a) {
  double sum = 0;
  for (const double element : a) sum += std::abs(element);
  return sum;
}

}  // namespace knotwork
