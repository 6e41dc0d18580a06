#include "fit/grid/interpolation.h"

#include <cmath>

#include "base/buffer.h"
#include "base/parallel.h"

namespace knotwork {
namespace {

using kernels::FactorRow;
using kernels::group;

std::optional<std::vector<FactorRow>> factorise_axis(std::span<const double> lines) {
  std::vector<FactorRow> factors(lines.size());
  const auto keep = [&](Index i, const FactorRow& row) { factors[i] = row; };
  return factorise_collocation(lines, keep) ? std::optional(std::move(factors)) : std::nullopt;
}

/// Row i of the matrix becomes `own` times itself, less `weights` times the next two rows in the
/// direction `step`. Returns whether it is finite.
bool eliminate(double* matrix, Index width, Index i, Index step, double own,
               std::span<const double, 2> weights, Range part) {
  std::array<const double*, 3> rows = {matrix + i * width + part.first};
  std::array<double, 3> factors = {own};
  int terms = 1;
  for (Index k = 0; k < 2; ++k) {
    if (weights[k] == 0) continue;  // this also skips rows outside the matrix
    rows[terms] = rows[0] + (k + 1) * step * width;
    factors[terms++] = -weights[k];
  }
  return kernels::active().combine_rows(rows.data(), factors.data(), terms, part.size(),
                                        matrix + i * width + part.first);
}

}  // namespace

std::optional<GridInterpolator> GridInterpolator::factorise(const Coordinates& lines) {
  PerAxis<Knots> knots = {interpolation_knots(lines[x_axis]), interpolation_knots(lines[y_axis])};
  auto x_factors = factorise_axis(lines[x_axis]);
  auto y_factors = factorise_axis(lines[y_axis]);
  if (!x_factors || !y_factors) return std::nullopt;
  return GridInterpolator(std::move(knots), {std::move(*x_factors), std::move(*y_factors)});
}

bool GridInterpolator::solve(std::span<const double> values, std::span<double> coefficients) const {
  assert(values.size() == factors_[x_axis].size() * factors_[y_axis].size() &&
         coefficients.size() >= values.size());
  const Factors& in_x = factors_[x_axis];
  const Factors& in_y = factors_[y_axis];
  const Index height = std::ssize(in_x);
  const Index width = std::ssize(in_y);
  double* const matrix = coefficients.data();
  const int threads = threads_for(values.size() * cost::interpolate_value);
  Buffer<double> scratch(array_size(threads * group, width));

  const auto solve_in_y = [&](Index first, int worker) {
    kernels::active().solve_rows(in_y.data(), width, &values[first * width],
                                 std::min(group, height - first), matrix + first * width,
                                 &scratch[worker * group * width]);
  };
  const auto forward_in_x = [&](Range rows, Range part) {
    for (Index i = rows.first; i < rows.end; ++i) {
      eliminate(matrix, width, i, -1, 1, in_x[i].lower, part);
    }
  };

  // One thread can take each group of rows on through the forward sweep while it is in the cache.
  // The arithmetic is the same either way.
  const bool fused = threads == 1;
  parallel_for(divide_up(height, group), threads, [&](Index task, int worker) {
    solve_in_y(task * group, worker);
    if (fused) forward_in_x({task * group, std::min((task + 1) * group, height)}, {0, width});
  });
  const auto sweepers = static_cast<int>(std::clamp<Index>(width / 64, 1, threads));
  return parallel_all(width, sweepers, [&](Range part) {
    if (!fused) forward_in_x({0, height}, part);
    for (Index i = height - 1; i >= 0; --i) {
      if (!eliminate(matrix, width, i, 1, in_x[i].inverse, in_x[i].upper, part)) return false;
    }
    return true;
  });
}

}  // namespace knotwork
