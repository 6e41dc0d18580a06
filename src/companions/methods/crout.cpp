#include "companions/methods/crout.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <limits>

#include "base/double_double.h"
#include "linalg/scans.h"

namespace knotwork::companions {
namespace {

void find_residual(const Matrix& columns, std::span<const double> b, std::span<const double> x,
                   std::span<double> residual) {
  // Each product is formed from factors near 1, since DoubleDouble cannot split the largest
  // doubles.
  const Scale a_scale = scale_of(columns.values());
  const Scale x_scale = scale_of(x);
  const double a_factor = a_scale.factor();
  std::vector<DoubleDouble> sums;
  for (const double value : b) sums.push_back({(Scale() / (a_scale * x_scale)).undo(value)});
  for (Index j = 0; j < std::ssize(x); ++j) {
    const DoubleDouble unknown = {x[j] * x_scale.factor()};
    for (Index i = 0; i < std::ssize(b); ++i)
      sums[i] = sums[i] - columns.row(j)[i] * a_factor * unknown;
  }
  std::ranges::transform(sums, residual.begin(),
                         [&](DoubleDouble sum) { return (a_scale * x_scale).undo(sum.high); });
}

}  // namespace

std::optional<CroutFactors> CroutFactors::of(const Matrix& columns) {
  const Index n = columns.rows();
  assert(columns.columns() == n);
  CroutFactors found(columns);
  Matrix& lu = found.factors_;
  for (Index k = 0; k < n; ++k) {
    const double* const column = lu.row(k);
    const Index pivot = std::ranges::max_element(column + k, column + n, {},
                                                 [](double entry) { return std::abs(entry); }) -
                        column;
    found.pivots_.push_back(pivot);
    for (Index j = 0; j < n; ++j) std::swap(lu.row(j)[k], lu.row(j)[pivot]);
    if (column[k] == 0) return std::nullopt;
    for (Index j = k + 1; j < n; ++j) {
      double* const later = lu.row(j);
      const double multiple = later[k] /= column[k];
      for (Index i = k + 1; i < n; ++i) later[i] -= multiple * column[i];
    }
  }
  if (!all_finite(lu.values())) return std::nullopt;
  return found;
}

void CroutFactors::solve(std::span<double> b) const {
  const Index n = factors_.rows();
  assert(std::ssize(b) == n);
  for (Index k = 0; k < n; ++k) std::swap(b[k], b[pivots_[k]]);
  for (Index k = 0; k < n; ++k) {
    const double known = b[k] /= factors_.row(k)[k];
    for (Index i = k + 1; i < n; ++i) b[i] -= known * factors_.row(k)[i];
  }
  for (Index k = n - 1; k > 0; --k) {
    const double known = b[k];
    for (Index i = 0; i < k; ++i) b[i] -= known * factors_.row(k)[i];
  }
}

bool CroutFactors::solve_accurately(const Matrix& columns, std::span<const double> b,
                                    double accuracy, std::span<double> x,
                                    std::span<double> residual) const {
  std::ranges::copy(b, x.begin());
  solve(x);
  std::vector<double> correction(x.size());
  for (double before = std::numeric_limits<double>::infinity(); all_finite(x);) {
    find_residual(columns, b, x, residual);
    if (before <= accuracy * largest_magnitude(x)) return true;
    std::ranges::copy(residual, correction.begin());
    solve(correction);
    const double size = largest_magnitude(correction);
    if (!(size < before / 2)) break;
    for (std::size_t i = 0; i < x.size(); ++i) x[i] += correction[i];
    before = size;
  }
  return false;
}

}  // namespace knotwork::companions
