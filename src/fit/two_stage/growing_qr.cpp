#include "fit/two_stage/growing_qr.h"

#include <algorithm>

#include "linalg/vectors.h"

namespace knotwork {

void GrowingQr::reset(std::span<const double> b, double threshold) {
  const Index rows = std::ssize(b);
  threshold_ = threshold;
  stride_ = round_up(rows, kernels::group);
  columns_ = 0;
  a_square_ = 0;
  w_square_ = 0;
  residuals_.assign(b.begin(), b.end());
  const auto make_room = [](std::vector<double>& array, Index size) {
    if (std::ssize(array) < size) array.resize(size);
  };
  make_room(q_, rows * stride_);
  for (auto* const triangle : {&w_, &cholesky_}) make_room(*triangle, rows * (rows + 1) / 2);
  for (auto* const vector : {&projections_, &r_column_}) make_room(*vector, rows);
}

double* GrowingQr::next_column() {
  assert(columns_ < std::ssize(residuals_));
  return q_column(columns_).data();
}

std::span<double> GrowingQr::q_column(Index j) { return {&q_[j * stride_], residuals_.size()}; }

std::span<double> GrowingQr::line(std::vector<double>& triangle, Index j) {
  return std::span(triangle).subspan(j * (j + 1) / 2, j + 1);
}

// This is the modified Gram-Schmidt process, with b as a last column.
bool GrowingQr::accept_column() {
  const Index k = columns_;
  const std::span<double> column = q_column(k);
  const double a_square = a_square_ + dot(column, column);
  for (Index j = 0; j < k; ++j) {
    r_column_[j] = dot(q_column(j), column);
    add_multiple(-r_column_[j], q_column(j), column);
  }
  const double inverse = 1 / length_of(column);

  const std::span<double> w = line(w_, k);
  std::ranges::fill(w, 0.0);
  for (Index j = 0; j < k; ++j) add_multiple(-r_column_[j] * inverse, line(w_, j), w.first(j + 1));
  w[k] = inverse;
  const double w_square = w_square_ + dot(w, w);
  const bool is_regular =  // and so has no NaN
      a_square * w_square < kernels::largest_condition * kernels::largest_condition;
  if (!is_regular || !extend_cholesky_factor()) return false;

  for (double& element : column) element *= inverse;
  projections_[k] = dot(column, residuals_);
  add_multiple(-projections_[k], column, residuals_);
  a_square_ = a_square;
  w_square_ = w_square;
  ++columns_;
  return true;
}

bool GrowingQr::extend_cholesky_factor() {
  const Index k = columns_;
  const std::span<const double> w = line(w_, k);
  const std::span<double> row = line(cholesky_, k);
  const double factor = threshold_ * threshold_;
  for (Index j = 0; j < k; ++j) {
    const std::span<const double> earlier = line(cholesky_, j);
    row[j] = -(factor * dot(line(w_, j), w) + dot(earlier.first(j), row)) / earlier[j];
  }
  const double pivot = 1 - factor * dot(w, w) - dot(row.first(k), row);
  row[k] = std::sqrt(std::max(pivot, 0.0));
  return pivot > 0;
}

std::span<const double> GrowingQr::solution(Index used) {
  assert(used <= columns_);
  solution_.assign(used, 0.0);
  for (Index j = 0; j < used; ++j) {
    add_multiple(projections_[j], line(w_, j), std::span(solution_).first(j + 1));
  }
  return solution_;
}

}  // namespace knotwork
