#include "fit/two_stage/sample_grid.h"

#include <cmath>

#include "fit/two_stage/pattern.h"
#include "linalg/dense_qr.h"

namespace knotwork {

SampleGrid::SampleGrid(int level) : terms_(kernels::terms_of(3 * level)) {
  const int degree = 3 * level;
  const Index side = 4 * level + 1;
  count_ = side * side;
  std::vector<double> a_lines;
  std::vector<double> b_lines;
  for (Index k = 0; k < side; ++k) {
    const double from_middle = static_cast<double>(k) / (4 * level) - 0.5;
    a_lines.push_back(from_middle - Pattern::centroid_a);
    b_lines.push_back(from_middle * level);
  }
  for (Index s = 0; s < round_up(count_, kernels::group); ++s) {
    a_.push_back(a_lines[s % side]);
    b_.push_back(b_lines[s / side % side]);
  }

  // The fit is linear in the values, so the weights of each place are its fit to a unit value.
  DenseQr qr;
  qr.reset(count_, terms_);
  for (int i = 0; i <= degree; ++i) {
    for (int j = 0; i + j <= degree; ++j) {
      double* const column = qr.column(LocalPolynomials::term(i, j));
      for (Index s = 0; s < count_; ++s) column[s] = std::pow(a_[s], i) * std::pow(b_[s], j);
    }
  }
  const Index rank = qr.factorise(DenseQr::Pivoting::columns, 0);
  weights_.resize(terms_ * count_);
  std::vector<double> unit(count_);
  std::vector<double> fit(terms_);
  for (Index s = 0; s < count_; unit[s++] = 0) {
    unit[s] = 1;
    qr.replace_rhs(unit);
    qr.store_solution(rank, fit);
    for (Index k = 0; k < terms_; ++k) weights_[k * count_ + s] = fit[k];
  }
}

void SampleGrid::store_fit(const double* values, double* polynomial) const {
  for (Index k = 0; k < terms_; ++k)
    polynomial[k] = kernels::active().dot(&weights_[k * count_], values, count_);
}

}  // namespace knotwork
