// The columns are 1 and phi_j - phi_0, for knots j > 0, so the weights of the functions sum to 0.
// The knots run from coarse to fine, so the first few columns of one factorisation give a smoother
// fit.
#include "fit/two_stage/pure_radial_fit.h"

#include <numeric>

namespace knotwork {
namespace {

/// A column ends the fit if the earlier ones leave no more than this share of its norm.
constexpr double least_new_share = 1e-10;

}  // namespace

void PureRadialFit::solve(double square_diameter) {
  const Index knots = choose_knots(square_diameter / (rules().separation * rules().separation));
  weights_.resize(knots);
  use_knots(factorise(knots));
}

bool PureRadialFit::simplify() {
  if (used_ == 1) return false;
  use_knots(used_ / 2);
  return true;
}

// The first is the point nearest the centre, and each next one the farthest from those before.
// They are moved to the front.
Index PureRadialFit::choose_knots(double least_square) {
  const kernels::PlanePoints places = points();
  squares_.resize(round_up(places.count, kernels::group));
  nearest_.assign(places.count, std::numeric_limits<double>::infinity());
  kernels::active().square_distances(places, 0, 0, squares_.data());
  Index next =
      std::min_element(squares_.begin(), squares_.begin() + places.count) - squares_.begin();
  for (Index knot = 0;;) {
    exchange_points(knot, next);
    std::swap(nearest_[knot], nearest_[next]);
    kernels::active().square_distances(places, places.a[knot], places.b[knot], squares_.data());
    double farthest = 0;
    for (Index i = ++knot; i < places.count; ++i) {
      nearest_[i] = std::min(nearest_[i], squares_[i]);
      next = nearest_[i] > farthest ? i : next;
      farthest = std::max(farthest, nearest_[i]);
    }
    if (farthest == 0 || farthest < least_square) return knot;
  }
}

// Returns how many columns are independent.
Index PureRadialFit::factorise(Index knots) {
  kernels::PlanePoints rows = points();
  if (rules().interpolates) rows.count = knots;
  qr_.reset(rows.count, knots);
  for (Index j = 0; j < knots; ++j) tabulate(rows, j, qr_.column(j));
  for (Index j = 1; j < knots; ++j) {
    double* const column = qr_.column(j);
    std::transform(column, column + rows.count, qr_.column(0), column, std::minus());
  }
  std::fill_n(qr_.column(0), rows.count, 1.0);
  std::ranges::copy(values().first(rows.count), qr_.rhs());
  return qr_.factorise(DenseQr::Pivoting::none, least_new_share);
}

void PureRadialFit::use_knots(Index used) {
  used_ = used;
  qr_.store_solution(used, weights_);
  reset_samples(weights_[0]);
  if (used == 1) return;
  weights_[0] = -std::accumulate(weights_.begin() + 1, weights_.end(), 0.0);
  for (Index j = 0; j < used; ++j) add_to_samples(j, weights_[j]);
}

}  // namespace knotwork
