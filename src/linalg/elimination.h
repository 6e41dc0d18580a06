#pragma once

#include "linalg/matrix.h"
#include "linalg/vectors.h"

namespace knotwork {

/// Solves n equations by Gaussian elimination with partial pivoting. Each row of `equations` has n
/// entries and then its right-hand side. Returns false if they are singular.
///
/// An entry counts as zero if it is at most `noise` times the magnitudes that went into it. Unlike
/// a test against the norm, that suits entries of very different sizes.
inline bool solve_by_elimination(Matrix equations, double noise, std::span<double> x) {
  const Index n = equations.rows();
  assert(equations.columns() == n + 1 && std::ssize(x) == n);
  Matrix sizes = equations;
  const auto from = [n](Matrix& matrix, Index i, Index k) {
    return std::span(matrix.row(i) + k, n + 1 - k);
  };
  for (Index i = 0; i < n; ++i) {
    for (double& size : from(sizes, i, 0)) size = std::abs(size);
  }
  for (Index k = 0; k < n; ++k) {
    Index best = k;
    for (Index i = k; i < n; ++i) {
      double& entry = equations.row(i)[k];
      if (std::abs(entry) <= noise * sizes.row(i)[k]) entry = 0;
      if (std::abs(entry) > std::abs(equations.row(best)[k])) best = i;
    }
    if (equations.row(best)[k] == 0) return false;
    std::ranges::swap_ranges(from(equations, k, k), from(equations, best, k));
    std::ranges::swap_ranges(from(sizes, k, k), from(sizes, best, k));
    for (Index i = k + 1; i < n; ++i) {
      const double multiple = equations.row(i)[k] / equations.row(k)[k];
      for (Index j = k + 1; j <= n; ++j) {
        const double term = multiple * equations.row(k)[j];
        equations.row(i)[j] -= term;
        sizes.row(i)[j] += std::abs(term);
      }
    }
  }
  for (Index k = n - 1; k >= 0; --k) {
    const double* const row = equations.row(k);
    x[k] = (row[n] - dot(x.subspan(k + 1), {row + k + 1, row + n})) / row[k];
  }
  return true;
}

}  // namespace knotwork
