#include "fit/shepard/nodal_fit.h"

#include <cmath>
#include <limits>

namespace knotwork {
namespace {

/// Renka's test of conditioning is R min |T_kk| >= 0.01, where T is the triangle of the QR
/// factorisation. The factor R makes it independent of the unit of length.
constexpr double least_sound_pivot = 0.01;

/// With R given, a column counts toward the rank if this share of its length is independent of the
/// others. Rounding leaves about 1e-16 of a dependent column, times the growth in the
/// factorisation.
constexpr double least_new_share = 1e-12;

/// Renka's: neighbours are equidistant if their squared distances differ by less than this share,
/// and if no neighbour is left out, the squared radius is this multiple of the farthest one's.
constexpr double equidistant_share = 1e-5;
constexpr double beyond_farthest = 1.1;

}  // namespace

// Finds the nearest `wanted` neighbours. `square` is a guess at the squared distance of the last,
// which affects only the time taken.
void NodalFit::look_for(Index wanted, double square) {
  for (const double limit : {1.3 * square, 3 * square, std::numeric_limits<double>::infinity()}) {
    tree_.find_near(position_, limit, wanted, near_);
    if (std::ssize(near_) == wanted) break;
  }
}

// The first cut, with `least` or more neighbours inside, that does not part equidistant ones. Its
// radius is the distance of the first neighbour that is left out.
NodalFit::Cut NodalFit::cut_at(Index least, Index most) {
  for (Index inside = least;; ++inside) {
    needed_ = std::max(needed_, std::min(inside + 1, most));
    if (needed_ > std::ssize(near_)) {
      look_for(most,
               near_.back().square * static_cast<double>(most) / static_cast<double>(near_.size()));
    }
    if (inside >= most) return {most, std::sqrt(beyond_farthest * near_[most - 1].square)};
    const double square = near_[inside].square;
    if (square - near_[inside - 1].square >= equidistant_share * square)
      return {inside, std::sqrt(square)};
  }
}

void NodalFit::start_equations(Index room, double unit) {
  equations_.resize(room * (terms_ + 1));
  room_ = room;
  rows_ = factorised_rows_ = 0;
  unit_ = unit;
}

// Appends the equation of each neighbour inside the cut that has none yet.
void NodalFit::add_equations(Cut cut) {
  assert(cut.inside <= room_ && cut.inside <= std::ssize(near_));
  const double* const centre = tree_.place(position_);
  const double own_f = f_[tree_.number(position_)];
  const double per_unit = 1 / unit_;
  const double at_radius = unit_ / cut.radius;
  with_dimension(dimension_, [&](auto dimension) {
    const SmallBuffer<double, 8> offset(dimension);
    for (; rows_ < cut.inside; ++rows_) {
      const NearNode& near = near_[rows_];
      const double* const place = tree_.place(near.position);
      const double weight = unit_ / std::sqrt(near.square) - at_radius;
      for (Index j = 0, term = 0; j < dimension; ++j) {
        offset[j] = (place[j] - centre[j]) * per_unit;
        const double weighted = weight * offset[j];
        column(product_terms(dimension) + j)[rows_] = weighted;
        for (Index i = 0; i <= j; ++i) column(term++)[rows_] = weighted * offset[i];
      }
      column(quadratic_terms(dimension))[rows_] = weight * (f_[near.number] - own_f);
    }
  });
}

// Appends the equation weight * c = 0 for the coefficient c of each of these terms.
void NodalFit::add_damping(Range terms, double weight) {
  assert(rows_ + terms.size() <= room_);
  for (Index k = terms.first; k < terms.end; ++k, ++rows_) {
    for (Index j = 0; j <= terms_; ++j) column(j)[rows_] = j == k ? weight * unit_ : 0;
  }
}

void NodalFit::set_problem(Index rows, Index first_term) {
  qr_.reset(rows, terms_ - first_term);
  for (Index j = first_term; j <= terms_; ++j)
    std::copy_n(column(j), rows, qr_.column(j - first_term));
}

// Factorises the first `rows` equations, unless that was done last. True if they have full rank.
bool NodalFit::factorise(Index rows) {
  assert(0 < rows && rows <= rows_);
  if (std::exchange(factorised_rows_, rows) != rows) {
    set_problem(rows, 0);
    has_full_rank_ = qr_.factorise(DenseQr::Pivoting::none, 0) == terms_;
  }
  return has_full_rank_;
}

// Factorises the first `rows` equations, and applies the test of conditioning.
bool NodalFit::is_well_conditioned(Index rows, double radius) {
  return factorise(rows) && radius * qr_.least_pivot() >= least_sound_pivot * unit_;
}

// Successive nodes of the tree have similar neighbourhoods, so each search is sized by the last.
// The unit of length is the rms distance of the neighbours, which balances the columns.
void NodalFit::fit_adaptively(Index position, const ShepardCounts& counts, double* record) {
  assert(1 <= counts.influence && counts.influence <= counts.most);
  assert(terms_ <= counts.fit && counts.fit <= counts.most && counts.most < tree_.shape().count);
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
  if (!is_well_conditioned(cut.inside, cut.radius) && !apply_remedies(cut, counts.most)) {
    std::ranges::fill(terms, std::numeric_limits<double>::infinity());
    return;
  }
  qr_.store_solution(terms_, terms);
  for (Index j = 0; j < terms_; ++j) terms[j] /= j < terms_ - dimension_ ? mean_square : unit_;
}

// Tries more neighbours, then damping of the second derivatives, and last damping of the gradient,
// and leaves the chosen equations factorised. Adding an equation never lessens a pivot, so a
// bisection finds the fewest neighbours that pass the test. Returns false only if the distances
// differ so much that the equations overflow or underflow.
bool NodalFit::apply_remedies(Cut cut, Index most) {
  cuts_.clear();
  while (cut.inside < most) {
    cut = cuts_.emplace_back(cut_at(cut.inside + 1, most));
    add_equations(cut);
  }
  if (!cuts_.empty() && is_well_conditioned(most, cut.radius)) {
    const auto is_too_few = [&](Cut some) {
      return !is_well_conditioned(some.inside, some.radius);
    };
    return factorise(std::partition_point(cuts_.begin(), cuts_.end() - 1, is_too_few)->inside);
  }
  const Range products = {0, product_terms(dimension_)};
  add_damping(products, 1);
  if (is_well_conditioned(rows_, cut.radius)) return true;
  add_damping(products, 1 / cut.radius);
  add_damping({products.end, terms_}, least_sound_pivot / cut.radius);
  return factorise(rows_);
}

// With fewer neighbours than a quadratic has terms, only the linear terms are fitted.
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

// Each dependent column, less its expression in the others, gives a vector of the null space.
// Subtracting the projection on those vectors leaves the solution of least norm.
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
