#include "linalg/dense_qr.h"

#include <algorithm>
#include <numeric>

#include "kernels/kernels.h"

namespace knotwork {

void DenseQr::reset(Index rows, Index columns) {
  rows_ = rows;
  columns_ = columns;
  stride_ = round_up(rows, kernels::group);
  values_.resize((columns + 1) * stride_);
  squares_.resize(columns);
  triangle_.resize(kernels::packed_size(columns));
  order_.resize(columns);
  std::iota(order_.begin(), order_.end(), 0);
}

double DenseQr::square_of(Index j) { return kernels::active().dot(column(j), column(j), stride_); }

void DenseQr::bring_forward(Index k) {
  Index best = k;
  double greatest_share = 0;
  for (Index j = k; j < columns_; ++j) {
    const double share = square_of(j) / squares_[j];
    if (share > greatest_share) std::tie(best, greatest_share) = std::pair(j, share);
  }
  if (best == k) return;
  std::swap_ranges(column(k), column(k + 1), column(best));
  std::swap(squares_[k], squares_[best]);
  std::swap(order_[k], order_[best]);
  for (Index i = 0; i < k; ++i) {
    double* const row = &triangle_[packed_row_start(columns_, i)];
    std::swap(row[k - i], row[best - i]);
  }
}

Index DenseQr::factorise(Pivoting pivoting, double least_share) {
  for (Index j = 0; j <= columns_; ++j) std::fill(column(j) + rows_, column(j) + stride_, 0.0);
  for (Index j = 0; j < columns_; ++j) squares_[j] = square_of(j);
  for (rank_ = 0; rank_ < std::min(rows_, columns_); ++rank_) {
    if (pivoting == Pivoting::columns) bring_forward(rank_);
    const double square = square_of(rank_);
    if (!(square > least_share * least_share * squares_[rank_])) break;
    double* const row = &triangle_[packed_row_start(columns_, rank_)];
    row[0] = 1;
    kernels::active().project_out(column(rank_), stride_, columns_ + 1 - rank_, square, row);
  }
  return rank_;
}

double DenseQr::least_pivot() {
  double least = std::numeric_limits<double>::infinity();
  for (Index k = 0; k < rank_; ++k) least = std::min(least, square_of(k));
  return std::sqrt(least);
}

void DenseQr::replace_rhs(std::span<const double> b) {
  assert(std::ssize(b) == rows_);
  std::ranges::copy(b, rhs());
  for (Index k = 0; k < rank_; ++k) {
    const double multiple = kernels::active().dot(column(k), rhs(), stride_) / square_of(k);
    triangle_[packed_row_start(columns_, k + 1) - 1] = multiple;
    const double* const rows[] = {rhs(), column(k)};
    const double weights[] = {1, -multiple};
    kernels::active().combine_rows(rows, weights, 2, stride_, rhs());
  }
}

void DenseQr::store_solution(Index used, std::span<double> x) {
  assert(used <= rank_ && std::ssize(x) == columns_);
  solution_.resize(used);
  triangle().store_solution(solution_);
  for (Index k = 0; k < columns_; ++k) x[order_[k]] = k < used ? solution_[k] : 0;
}

}  // namespace knotwork
