#include "fit/linear/equations.h"

#include "linalg/scans.h"
#include "linalg/vectors.h"

namespace knotwork {
namespace {

constexpr Index rows_in_cache = 1024;

/// result = start - sum of weights[k] column(k). It takes a block of rows at a time, so that the
/// partial sums stay in the cache.
void subtract_columns(const double* start, FunctionRef<const double*(Index)> column,
                      std::span<const double> weights, std::span<double> result) {
  for (Index first = 0; first < std::ssize(result); first += rows_in_cache) {
    const Index count = std::min(rows_in_cache, std::ssize(result) - first);
    double* const block = &result[first];
    if (start == nullptr) std::fill_n(block, count, 0.0);
    const double* sources[kernels::max_order] = {start == nullptr ? block : start + first};
    double factors[kernels::max_order] = {1};
    Index k = 0;
    do {
      int terms = 1;
      for (; terms < kernels::max_order && k < std::ssize(weights); ++terms, ++k) {
        sources[terms] = column(k) + first;
        factors[terms] = -weights[k];
      }
      kernels::active().combine_rows(sources, factors, terms, count, block);
      sources[0] = block;
    } while (k < std::ssize(weights));
  }
}

void multiply(std::span<double> values, double factor) {
  for (double& value : values) value *= factor;
}

}  // namespace

template <class Real>
Equations::Equations(const LinearSystem<Real>& system, RankTolerance tolerance)
    : equations_(system.equations), a_(system.unknowns, system.rows()), b_(system.rows()) {
  assert(1 <= system.unknowns && system.unknowns <= system.equations && system.constraints >= 0);
  for (Index first = 0; first < rows(); first += rows_in_cache) {
    const Index end = std::min(first + rows_in_cache, rows());
    for (Index j = 0; j < unknowns(); ++j) {
      double* const column = a_.row(j);
      for (Index i = first; i < end; ++i) column[i] = system.at(i, j);
    }
  }
  for (Index i = 0; i < rows(); ++i) b_[i] = system.b[i];
  is_finite_ = all_finite(b_.span()) && scale_columns() && scale_right_hand_side();
  if (is_finite_) orthonormalise(tolerance);
}

template Equations::Equations(const LinearSystem<double>&, RankTolerance);
template Equations::Equations(const LinearSystem<float>&, RankTolerance);

// The equations set each column's scale, unless they are all zero in it. Each constraint is then
// scaled to size 1, which does not change its meaning, and negated.
bool Equations::scale_columns() {
  for (Index j = 0; j < unknowns(); ++j) {
    const std::span<double> column = scaled_column(j);
    std::optional<Interval> extent = finite_extent(column.first(equations_));
    if (extent && extent->magnitude() == 0) extent = finite_extent(column);
    if (!extent) return false;
    largest_entry_ = std::max(largest_entry_, extent->magnitude());
    multiply(column, column_scales_.emplace_back(scale_of(*extent)).factor());
    if (!all_finite(column.subspan(equations_))) return false;
  }
  for (Index i = equations_; i < rows(); ++i) {
    double largest = 0;
    for (Index j = 0; j < unknowns(); ++j) largest = std::max(largest, std::abs(a_.row(j)[i]));
    const double factor = -Scale(largest).factor();
    for (Index j = 0; j < unknowns(); ++j) a_.row(j)[i] *= factor;
    b_[i] *= factor;
  }
  return true;
}

// Programs write "no bound" as a huge number, so a constraint that x = 0 satisfies does not set the
// scale. Its slack is capped at a value that no step reaches, and whose square does not overflow.
bool Equations::scale_right_hand_side() {
  constexpr double unreachable = 0x1p500;
  double largest = 0;
  for (Index i = 0; i < rows(); ++i) {
    largest = std::max(largest, is_constraint(i) ? -b_[i] : std::abs(b_[i]));
  }
  if (!std::isfinite(largest)) return false;
  b_scale_ = Scale(largest);
  const double factor = b_scale_.factor();
  for (double& value : b_.span()) value = std::min(value * factor, unreachable);
  return true;
}

void Equations::orthonormalise(RankTolerance tolerance) {
  qr_.reset(rows(), unknowns());
  row_sums_ = Buffer<double>(rows(), 0);
  for (Index j = 0; j < unknowns(); ++j) {
    std::ranges::copy(scaled_column(j), qr_.column(j));
    for (double* sum = row_sums_.data(); const double entry : scaled_column(j)) {
      *sum++ += std::abs(entry);
    }
  }
  const double share = std::max(tolerance.entry / std::max(largest_entry_, 1.0), tolerance.share);
  column_lengths_.resize(qr_.factorise(DenseQr::Pivoting::columns, share));
  row_squares_ = Buffer<double>(rows(), 0);
  for (Index k = 0; k < rank(); ++k) {
    column_lengths_[k] = length_of(column(k));
    multiply(std::span(qr_.column(k), rows()), 1 / column_lengths_[k]);
    kernels::active().add_squares(qr_.column(k), rows(), row_squares_.data());
  }
}

void Equations::store_row(Index i, std::span<double> row) const {
  assert(0 <= i && i < rows() && std::ssize(row) >= rank());
  for (Index k = 0; k < rank(); ++k) row[k] = column(k)[i];
}

void Equations::subtract_step(const double* start, std::span<const double> step,
                              double* result) const {
  assert(std::ssize(step) == rank());
  subtract_columns(
      start, [&](Index k) { return qr_.column(k); }, step, std::span(result, rows()));
}

BasisInverse Equations::edges_of_unknowns() const {
  BasisInverse basis(rank());
  for (Index k = 0; k < rank(); ++k) {
    for (Index j = k; j < rank(); ++j) {
      basis.edge(j)[k] = column_lengths_[k] * qr_.triangle().row(k)[j - k];
    }
  }
  return basis;
}

void Equations::move(std::span<double> x, std::span<const double> step) const {
  assert(std::ssize(x) == unknowns() && std::ssize(step) >= rank());
  std::vector<double> change(rank());
  for (Index k = 0; k < rank(); ++k) change[k] = step[k] / column_lengths_[k];
  qr_.triangle().solve(change);
  for (Index k = 0; k < rank(); ++k) x[qr_.order()[k]] += change[k];
}

double Equations::residual(Index i, std::span<const double> x) const {
  double rest = b_[i];
  for (Index j = 0; j < unknowns(); ++j) rest -= a_.row(j)[i] * x[j];
  return rest;
}

LinearPoint Equations::point_at(std::vector<double> x) const {
  assert(is_finite_ && std::ssize(x) == unknowns());
  Buffer<double> residuals(rows());
  subtract_columns(
      b_.data(), [&](Index j) { return a_.row(j); }, x, residuals.span());
  return {std::move(x), std::move(residuals)};
}

std::vector<double> Equations::scaled(std::vector<double> x) const {
  assert(std::ssize(x) == unknowns());
  for (Index j = 0; j < unknowns(); ++j) x[j] = (column_scales_[j] / b_scale_).undo(x[j]);
  return x;
}

LinearPoint Equations::unscaled(LinearPoint point) const {
  for (Index j = 0; j < unknowns(); ++j) {
    point.x[j] = (b_scale_ / column_scales_[j]).undo(point.x[j]);
  }
  multiply(point.residuals.span().first(equations_), b_scale_.inverse());
  return point;
}

}  // namespace knotwork
