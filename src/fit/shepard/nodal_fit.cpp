#include "fit/shepard/nodal_fit.h"

#include <cmath>
#include <limits>

namespace knotwork {
namespace {

/// A fit is sound if its radius times each diagonal element of its triangle is this or more.
constexpr double least_sound_pivot = 0.01;

/// With one radius, a column counts toward the rank if the others leave it this much of its length.
constexpr double least_new_share = 1e-12;

}  // namespace

// `square` is a guess at the reach that will be needed.
void NodalFit::look_for(Index wanted, double square) {
  for (const double limit : {1.3 * square, 3 * square, std::numeric_limits<double>::infinity()}) {
    tree_.find_near(position_, limit, wanted, near_);
    if (std::ssize(near_) == wanted) break;
  }
}

// The radius reaches the first node that is left out. Nodes at about the same distance stay
// together.
NodalFit::Cut NodalFit::cut_at(Index least, Index most) {
  for (Index inside = least;; ++inside) {
    needed_ = std::max(needed_, std::min(inside + 1, most));
    if (needed_ > std::ssize(near_)) {
      look_for(most,
               near_.back().square * static_cast<double>(most) / static_cast<double>(near_.size()));
    }
    if (inside >= most) return {most, std::sqrt(1.1 * near_[most - 1].square)};
    const double square = near_[inside].square;
    if (square - near_[inside - 1].square >= 1e-5 * square) return {inside, std::sqrt(square)};
  }
}

void NodalFit::start_equations(Index room, double unit) {
  equations_.resize(room * (terms_ + 1));
  room_ = room;
  rows_ = 0;
  unit_ = unit;
}

// One for each node inside the cut that has none yet.
void NodalFit::add_equations(Cut cut) {
  const double* const centre = tree_.place(position_);
  const double own_f = f_[tree_.number(position_)];
  const double per_unit = 1 / unit_;
  const double at_radius = unit_ / cut.radius;
  with_dimension(dimension_, [&](auto dimension) {
    auto offset = per_axis<double>(dimension);
    for (; rows_ < cut.inside; ++rows_) {
      const NearNode& near = near_[rows_];
      const double weight = unit_ / std::sqrt(near.square) - at_radius;
      for (Index j = 0, term = 0; j < dimension; ++j) {
        offset[j] = (tree_.place(near.position)[j] - centre[j]) * per_unit;
        column(product_terms(dimension) + j)[rows_] = weight * offset[j];
        for (Index i = 0; i <= j; ++i) column(term++)[rows_] = weight * offset[j] * offset[i];
      }
      column(quadratic_terms(dimension))[rows_] = weight * (f_[near.number] - own_f);
    }
  });
}

void NodalFit::add_damping(Range terms, double weight) {
  for (Index k = terms.first; k < terms.end; ++k, ++rows_) {
    for (Index j = 0; j <= terms_; ++j) column(j)[rows_] = j == k ? weight * unit_ : 0;
  }
}

void NodalFit::set_problem(Index rows, Index first_term) {
  qr_.reset(rows, terms_ - first_term);
  for (Index j = first_term; j <= terms_; ++j)
    std::copy_n(column(j), rows, qr_.column(j - first_term));
}

// Of the first few equations, which it leaves factorised.
bool NodalFit::is_sound(Index rows, double radius) {
  set_problem(rows, 0);
  return qr_.factorise(DenseQr::Pivoting::none, 0) == terms_ &&
         radius * qr_.least_pivot() >= least_sound_pivot * unit_;
}

// Nodes in the tree's order have like neighbourhoods, so each search starts from the last.
void NodalFit::fit_adaptively(Index position, const ShepardCounts& counts, double* record) {
  position_ = position;
  const Index usual = std::min(std::max(counts.influence, counts.fit) + 1, counts.most);
  const Index wanted = std::max(usual, std::exchange(needed_, 0));
  look_for(wanted, near_.empty() ? 0 : near_[wanted - 1].square);

  record[0] = cut_at(counts.influence, counts.most).radius;
  const Cut cut = cut_at(counts.fit, counts.most);
  const double share = 1 / static_cast<double>(cut.inside);
  double mean_square = 0;
  for (Index r = 0; r < cut.inside; ++r) mean_square += share * near_[r].square;
  start_equations(counts.most + 2 * terms_, std::sqrt(mean_square));
  add_equations(cut);
  const std::span terms(record + 1, terms_);
  if (!is_sound(cut.inside, cut.radius) && !apply_remedies(cut, counts.most)) {
    std::ranges::fill(terms, std::numeric_limits<double>::infinity());
    return;
  }
  qr_.store_solution(terms_, terms);
  for (Index j = 0; j < terms_; ++j) terms[j] /= j < terms_ - dimension_ ? mean_square : unit_;
}

// More neighbours come first, then damping of the curvature, and last damping of the slope. An
// equation never lessens a pivot, so a bisection finds the fewest neighbours that will do.
// Returns false only if the distances span more than the exponents can.
bool NodalFit::apply_remedies(Cut cut, Index most) {
  cuts_.clear();
  while (cut.inside < most) {
    cut = cuts_.emplace_back(cut_at(cut.inside + 1, most));
    add_equations(cut);
  }
  if (!cuts_.empty() && is_sound(most, cut.radius)) {
    const auto is_too_few = [&](Cut some) { return !is_sound(some.inside, some.radius); };
    set_problem(std::partition_point(cuts_.begin(), cuts_.end() - 1, is_too_few)->inside, 0);
  } else {
    const Range products = {0, terms_ - dimension_};
    add_damping(products, 1);
    if (is_sound(rows_, cut.radius)) return true;
    add_damping(products, 1 / cut.radius);
    add_damping({products.end, terms_}, least_sound_pivot / cut.radius);
    set_problem(rows_, 0);
  }
  return qr_.factorise(DenseQr::Pivoting::none, 0) == terms_;
}

Index NodalFit::fit_within(Index position, double radius, double* terms) {
  position_ = position;
  tree_.find_near(position, std::nextafter(radius * radius, 0), tree_.shape().count, near_);
  std::fill_n(terms, terms_, 0.0);
  if (near_.empty()) return 0;
  start_equations(std::ssize(near_), 1);
  add_equations({std::ssize(near_), radius});
  const Index size = rows_ < terms_ ? dimension_ : terms_;
  const std::span solution(terms + terms_ - size, size);
  set_problem(rows_, terms_ - size);
  const Index rank = qr_.factorise(DenseQr::Pivoting::columns, least_new_share);
  qr_.store_solution(rank, solution);
  if (rank < size) remove_free_directions(rank, solution);
  return rows_;
}

// A column that the factorisation drops gives a direction in which the solution is free.
void NodalFit::remove_free_directions(Index rank, std::span<double> solution) {
  const Index size = std::ssize(solution);
  Buffer<double> free(size * size, 0);
  for (Index j = 0; j < size; ++j) {
    const std::span<double> direction = free.span().subspan(j * size, size);
    qr_.replace_rhs(std::span(column(terms_ - size + j), rows_));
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
  std::vector<double> amounts(size);
  qr_.store_solution(qr_.factorise(DenseQr::Pivoting::columns, least_new_share), amounts);
  for (Index j = 0; j < size; ++j) {
    for (Index i = 0; i < size; ++i) solution[i] -= amounts[j] * free[j * size + i];
  }
}

}  // namespace knotwork
