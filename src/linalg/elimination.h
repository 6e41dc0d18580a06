#pragma once

#include <cmath>
#include <span>

#include "linalg/matrix.h"

namespace knotwork {

/// Solves n equations by Gaussian elimination with partial pivoting. Each row of `equations` has n
/// entries and then its right-hand side, and is used up. If they are singular, x is not finite.
inline void solve_by_elimination(Matrix& equations, std::span<double> x) {
  const Index n = equations.rows();
  assert(equations.columns() == n + 1 && std::ssize(x) == n);
  for (Index k = 0; k < n; ++k) {
    Index best = k;
    for (Index i = k + 1; i < n; ++i) {
      if (std::abs(equations.row(i)[k]) > std::abs(equations.row(best)[k])) best = i;
    }
    double* const pivot = equations.row(k) + k;
    if (best != k) std::swap_ranges(pivot, pivot + (n + 1 - k), equations.row(best) + k);
    for (Index i = k + 1; i < n; ++i) {
      double* const row = equations.row(i) + k;
      const double* const rows[] = {row + 1, pivot + 1};
      const double weights[] = {1, -row[0] / pivot[0]};
      kernels::active().combine_rows(rows, weights, 2, n - k, row + 1);
    }
  }
  for (Index k = n - 1; k >= 0; --k) {
    const double* const row = equations.row(k);
    x[k] = (row[n] - kernels::active().dot(row + k + 1, x.data() + k + 1, n - 1 - k)) / row[k];
  }
}

}  // namespace knotwork
