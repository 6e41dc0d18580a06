#include "fit/scattered/roughness.h"

#include <cmath>

#include "function/spline/basis.h"

namespace knotwork {

PenalisedProblem::PenalisedProblem(const BandTriangle& triangle, const ColumnLayout& layout)
    : triangle_(triangle), bandwidth_(layout.slow().order() * layout.fast().basis_count() + 1) {
  const auto jumps_of = [&](KnotsView knots) {
    std::vector<Jumps> jumps(knots.interior().size());
    for (Index i = 0; i < std::ssize(jumps); ++i) {
      jumps[i] = derivative_jumps(knots, i);
      for (const double jump : jumps[i]) largest_jump_ = std::max(largest_jump_, std::abs(jump));
    }
    return jumps;
  };
  slow_jumps_ = jumps_of(layout.slow());
  fast_jumps_ = jumps_of(layout.fast());

  // Taking the rows in column order keeps each one's sweep as short as the band.
  const Index run = layout.fast().basis_count();
  rows_.reserve(3 * triangle.size());
  columns_.reserve(3 * triangle.size());
  double diagonal_sum = 0;
  for (Index k = 0; k < triangle.size(); ++k) {
    const auto add = [&](Row row, Index width) {
      rows_.push_back(row);
      columns_.push_back({k, k + width});
    };
    diagonal_sum += std::abs(triangle.diagonal(k));
    if (triangle.diagonal(k) != 0) add({nullptr, 1}, triangle.columns(k).size());
    if (k % run < std::ssize(fast_jumps_)) {
      add({&fast_jumps_[k % run], 1}, layout.fast().order() + 1);
    }
    if (k / run < std::ssize(slow_jumps_)) add({&slow_jumps_[k / run], run}, bandwidth_);
  }
  balanced_p_ = static_cast<double>(triangle.size()) / diagonal_sum;
}

BandTriangle PenalisedProblem::reduce(double p, Reduction reduction) const {
  if (largest_jump_ * (balanced_p_ / p) > stiff_ratio) reduction = Reduction::rotations;
  const auto write = [&](Index r, std::span<double> entries) {
    const auto [jumps, spacing] = rows_[r];
    if (jumps == nullptr) {
      std::ranges::copy(triangle_.row(columns_[r].first), entries.begin());
      return triangle_.rhs(columns_[r].first);
    }
    for (Index j = 0; j * spacing < std::ssize(entries); ++j)
      entries[j * spacing] = (*jumps)[j] / p;
    return 0.0;
  };
  BandTriangle penalised(triangle_.size(), bandwidth_);
  penalised.add_residual(triangle_.residual());
  fold_rows(penalised, columns_, write, reduction);
  return penalised;
}

double PenalisedProblem::jump_of(Index r, std::span<const double> x) const {
  const auto [jumps, spacing] = rows_[r];
  double jump = 0;
  for (Index j = 0; j * spacing < columns_[r].size(); ++j)
    jump += (*jumps)[j] * x[columns_[r].first + j * spacing];
  return jump;
}

void PenalisedProblem::add_penalty(NormalEquations& equations, double p,
                                   std::span<const double> start) const {
  for (Index r = 0; r < std::ssize(rows_); ++r) {
    const auto [jumps, spacing] = rows_[r];
    if (jumps == nullptr) continue;
    const double jump = jump_of(r, start);
    const Index count = divide_up(columns_[r].size(), spacing);
    for (Index i = 0; i < count; ++i) {
      const Index k = columns_[r].first + i * spacing;
      const double factor = (*jumps)[i] / p / p;
      const std::span<double> row = equations.matrix.row(k);
      for (Index j = i; j < count; ++j) row[(j - i) * spacing] += factor * (*jumps)[j];
      equations.scales[k] += factor * (*jumps)[i];
      equations.rhs[k] -= factor * jump;
    }
  }
}

double PenalisedProblem::penalty(double p, std::span<const double> x) const {
  double sum = 0;
  for (Index r = 0; r < std::ssize(rows_); ++r) {
    if (rows_[r].jumps == nullptr) continue;
    const double jump = jump_of(r, x) / p;
    sum += jump * jump;
  }
  return sum;
}

}  // namespace knotwork
