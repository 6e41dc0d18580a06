#include "linalg/band_triangle.h"

#include <array>
#include <utility>

namespace knotwork {

using kernels::group;

BandTriangle::BandTriangle(Index size, Index bandwidth)
    : size_(size),
      bandwidth_(std::min(bandwidth, size)),
      stride_(std::min(round_up(bandwidth_ + group - 1, group), round_up(size, group))),
      values_(zeros(array_size(round_up(size, group), stride_))),
      rhs_(round_up(size, group), 0.0) {}

double BandTriangle::row_times(Index k, std::span<const double> x) const {
  assert(std::ssize(x) >= columns(k).end);
  return kernels::active().dot(row(k).data(), &x[k], columns(k).size());
}

double BandTriangle::residual_of(std::span<const double> x) const {
  double sum = residual_;
  for (Index k = 0; k < size_; ++k) {
    const double misfit = row_times(k, x) - rhs(k);
    sum += misfit * misfit;
  }
  return sum;
}

void BandTriangle::add_row(Index k, double factor, std::span<double> sums) const {
  const std::array<const double*, 2> rows = {&sums[k], row(k).data()};
  const std::array weights = {1.0, factor};
  kernels::active().combine_rows(rows.data(), weights.data(), 2, columns(k).size(), &sums[k]);
}

std::vector<double> BandTriangle::column_squares() const {
  std::vector<double> squares(size_);
  for (Index k = 0; k < size_; ++k) {
    kernels::active().add_squares(row(k).data(), columns(k).size(), &squares[k]);
  }
  return squares;
}

void BandTriangle::solve(std::span<double> b) const {
  assert(std::ssize(b) >= size_);
  for (Index k = size_ - 1; k >= 0; --k) {
    const double wanted = std::exchange(b[k], 0.0);
    if (diagonal(k) != 0) b[k] = (wanted - row_times(k, b)) / diagonal(k);
  }
}

void BandTriangle::set_solution(std::span<const double> x, double residual) {
  for (Index k = 0; k < size_; ++k) rhs_[k] = row_times(k, x);
  residual_ = residual;
}

std::vector<double> BandTriangle::solution() const {
  std::vector<double> x(rhs_.data(), rhs_.data() + size_);
  solve(x);
  return x;
}

void BandTriangle::solve_transposed(std::span<double> b) const {
  assert(std::ssize(b) >= size_);
  for (Index k = 0; k < size_; ++k) {
    const double unknown = diagonal(k) != 0 ? b[k] / diagonal(k) : 0;
    add_row(k, -unknown, b);
    b[k] = unknown;
  }
}

}  // namespace knotwork
