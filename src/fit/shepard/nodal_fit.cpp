#include "fit/shepard/nodal_fit.h"

#include <cmath>
#include <limits>

#include "linalg/packed_triangle.h"

namespace knotwork {
namespace {

/// A fit is sound if its radius times each diagonal element of its triangle is this or more.
constexpr double least_sound_pivot = 0.01;

}  // namespace

// Nodes in the tree's order have like neighbourhoods, so the last reach is a good first try.
std::span<const NearNode> NodalFit::look_from(Index position, Index wanted) {
  position_ = position;
  for (const double limit :
       {1.3 * last_square_, 3 * last_square_, std::numeric_limits<double>::infinity()}) {
    tree_.find_near(position, limit, wanted, near_);
    if (std::ssize(near_) == wanted) break;
  }
  last_square_ = near_.back().square;
  return near_;
}

std::span<const NearNode> NodalFit::look_within(Index position, double radius) {
  position_ = position;
  tree_.find_near(position, std::nextafter(radius * radius, 0), tree_.shape().count, near_);
  return near_;
}

// The radius reaches the first node that is left out. Nodes at about the same distance stay
// together.
NodalFit::Cut NodalFit::cut_at(Index least, Index most) {
  for (Index inside = least;; ++inside) {
    if (inside >= std::ssize(near_) && std::ssize(near_) < most) {
      const double usual = last_square_;
      last_square_ *= static_cast<double>(most) / static_cast<double>(near_.size());
      look_from(position_, most);
      last_square_ = usual;
    }
    if (inside >= most) return {most, std::sqrt(1.1 * near_[most - 1].square)};
    const double square = near_[inside].square;
    if (square - near_[inside - 1].square >= 1e-5 * square) return {inside, std::sqrt(square)};
  }
}

void NodalFit::write_row(const NearNode& near, double radius, double unit) {
  row_.resize(terms_ + 1);
  const double weight = 1 / std::sqrt(near.square) - 1 / radius;
  double* const linear = &row_[terms_ - dimension_];
  for (Index j = 0, term = 0; j < dimension_; ++j) {
    linear[j] = (tree_.place(near.position)[j] - tree_.place(position_)[j]) / unit;
    for (Index i = 0; i <= j; ++i) row_[term++] = weight * linear[i] * linear[j];
  }
  for (Index j = 0; j < dimension_; ++j) linear[j] *= weight;
  row_[terms_] = weight * (f_[near.number] - f_[tree_.number(position_)]);
}

void NodalFit::set_problem(Index rows, Index first_term, double radius, double unit) {
  qr_.reset(rows, terms_ - first_term);
  for (Index r = 0; r < rows; ++r) {
    write_row(near_[r], radius, unit);
    for (Index j = first_term; j <= terms_; ++j) qr_.column(j - first_term)[r] = row_[j];
  }
}

void NodalFit::fit_adaptively(const ShepardCounts& counts, double* record) {
  record[0] = cut_at(counts.influence, counts.most).radius;
  const Cut cut = cut_at(counts.fit, counts.most);
  double mean_square = 0;
  for (Index r = 0; r < cut.inside; ++r)
    mean_square += near_[r].square / static_cast<double>(cut.inside);
  const double unit = std::sqrt(mean_square);

  const std::span terms(record + 1, terms_);
  set_problem(cut.inside, 0, cut.radius, unit);
  if (qr_.factorise(DenseQr::Pivoting::none, 0) == terms_ &&
      cut.radius * qr_.least_pivot() >= least_sound_pivot) {
    qr_.store_solution(terms_, terms);
  } else {
    fit_with_remedies(cut, counts.most, unit, terms);
  }
  for (Index j = 0; j < terms_; ++j) terms[j] /= j < terms_ - dimension_ ? mean_square : unit;
}

// More neighbours come first, then damping of the curvature, and last damping of the slope.
void NodalFit::fit_with_remedies(Cut cut, Index most, double unit, std::span<double> terms) {
  triangle_.assign(kernels::packed_size(terms_), 0);
  const PackedTriangle triangle(triangle_.data(), terms_);
  const auto is_sound = [&] {
    for (Index k = 0; k < terms_; ++k) {
      if (cut.radius * std::abs(triangle.row(k)[0]) < least_sound_pivot) return false;
    }
    return true;
  };
  const auto damp = [&](Range columns, double weight) {
    for (Index k = columns.first; k < columns.end; ++k) {
      std::ranges::fill(row_, 0);
      row_[k] = weight;
      fold_row(triangle_, k, std::span(row_).subspan(k));
    }
  };
  for (Index folded = 0;; cut = cut_at(cut.inside + 1, most)) {
    for (; folded < cut.inside; ++folded) {
      write_row(near_[folded], cut.radius, unit);
      fold_row(triangle_, 0, row_);
    }
    if (is_sound() || cut.inside == most) break;
  }
  const Range products = {0, terms_ - dimension_};
  if (!is_sound()) damp(products, 1);
  if (!is_sound()) {
    damp(products, 1 / cut.radius);
    damp({products.end, terms_}, least_sound_pivot / cut.radius);
  }
  triangle.store_solution(terms);
}

// A column that the factorisation drops gives a direction in which the solution is free.
void NodalFit::fit_within(double radius, double* terms) {
  std::fill_n(terms, terms_, 0.0);
  const Index rows = std::ssize(near_);
  if (rows == 0) return;
  const Index size = rows < terms_ ? dimension_ : terms_;
  const std::span solution(terms + terms_ - size, size);
  set_problem(rows, terms_ - size, radius, 1);
  constexpr double least_new_share = 1e-12;
  const Index rank = qr_.factorise(DenseQr::Pivoting::columns, least_new_share);
  qr_.store_solution(rank, solution);
  if (rank == size) return;

  Buffer<double> free(size * size, 0);
  std::vector<double> column(rows);
  for (Index j = 0; j < size; ++j) {
    for (Index r = 0; r < rows; ++r) {
      write_row(near_[r], radius, 1);
      column[r] = row_[terms_ - size + j];
    }
    const std::span<double> direction = free.span().subspan(j * size, size);
    qr_.replace_rhs(column);
    qr_.store_solution(rank, direction);
    if (direction[j] == 0) {
      direction[j] = -1;
    } else {
      std::ranges::fill(direction, 0);
    }
  }
  qr_.reset(size, size);
  for (Index j = 0; j < size; ++j) std::copy_n(&free[j * size], size, qr_.column(j));
  std::ranges::copy(solution, qr_.rhs());
  column.resize(size);
  qr_.store_solution(qr_.factorise(DenseQr::Pivoting::columns, least_new_share), column);
  for (Index j = 0; j < size; ++j) {
    for (Index i = 0; i < size; ++i) solution[i] -= column[j] * free[j * size + i];
  }
}

}  // namespace knotwork
