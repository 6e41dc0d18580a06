// The columns are 1 and phi_j - phi_0, for knots j > 0, so the weights of the functions sum to 0.
// The knots run from coarse to fine, so the first few columns of one factorisation give a smoother
// fit.
#include "fit/two_stage/radial_fit.h"

#include <cmath>

#include "linalg/scans.h"

namespace knotwork {
namespace {

/// A column ends the fit if the earlier ones leave no more than this share of its norm.
constexpr double least_new_share = 1e-10;

/// The radial part may reach this many times the range of the local data. Beyond that it is noise,
/// magnified away from the points, and half of the knots are given up.
constexpr double widest_swing = 4;

}  // namespace

void RadialFit::improve(const CellPoint* points, std::span<const ShortIndex> members,
                        const Pattern& pattern, Place centre, double* polynomial) {
  count_ = std::ssize(members);
  const Index room = round_up(count_, kernels::group);
  for (auto* const array : {&a_, &b_, &residuals_, &squares_, &nearest_}) array->resize(room);
  Interval data = {points[members[0]].f, points[members[0]].f};
  for (Index i = 0; i < room; ++i) {
    const CellPoint& point = points[members[std::min(i, count_ - 1)]];
    const PerAxis<double> offset = {point.u - centre.u, point.v - centre.v};
    a_[i] = pattern.a_sign() * offset[pattern.a_axis()];
    b_[i] = offset[other(pattern.a_axis())];
    residuals_[i] = point.f - cubic_at(polynomial, a_[i], b_[i]);
    data = {std::min(data.lower, point.f), std::max(data.upper, point.f)};
  }
  const double square = square_diameter();
  if (square == 0) return;
  factor_ = 1 / (square * rules_.scaling * rules_.scaling);

  const Index knots = choose_knots(4 * square / (rules_.separation * rules_.separation));
  const double limit = widest_swing * data.length();
  for (Index used = factorise(knots); used > 1; used /= 2) {
    sample(knots, used);
    if (all_within(sampled_, {-limit, limit})) return samples_.add_fit(sampled_.data(), polynomial);
  }
}

double RadialFit::square_diameter() {
  double greatest = 0;
  for (Index i = 1; i < count_; ++i) {
    greatest = std::max(greatest, kernels::active().square_distances(
                                      {a_.data(), b_.data(), i}, a_[i], b_[i], squares_.data()));
  }
  return greatest;
}

// The first is the point nearest the centre, and each next one the farthest from those before.
Index RadialFit::choose_knots(double least_square) {
  const auto end = nearest_.begin() + count_;
  kernels::active().square_distances(points(), 0, 0, nearest_.data());
  Index next = std::min_element(nearest_.begin(), end) - nearest_.begin();
  std::ranges::fill(nearest_, std::numeric_limits<double>::infinity());
  for (Index knot = 0;;) {
    for (auto* const array : {&a_, &b_, &residuals_, &nearest_})
      std::swap((*array)[knot], (*array)[next]);
    kernels::active().square_distances(points(), a_[knot], b_[knot], squares_.data());
    double farthest = 0;
    for (Index i = ++knot; i < count_; ++i) {
      nearest_[i] = std::min(nearest_[i], squares_[i]);
      next = nearest_[i] > farthest ? i : next;
      farthest = std::max(farthest, nearest_[i]);
    }
    if (farthest == 0 || farthest < least_square) return knot;
  }
}

void RadialFit::tabulate(const kernels::PlanePoints& places, Index knot, double* values) const {
  kernels::active().radial_values(rules_.function, factor_, places, a_[knot], b_[knot], values);
}

// Returns how many columns are independent.
Index RadialFit::factorise(Index knots) {
  const kernels::PlanePoints places = {a_.data(), b_.data(), rules_.interpolates ? knots : count_};
  qr_.reset(places.count, knots);
  for (Index j = 0; j < knots; ++j) tabulate(places, j, qr_.column(j));
  for (Index j = 1; j < knots; ++j) {
    double* const column = qr_.column(j);
    std::transform(column, column + places.count, qr_.column(0), column, std::minus());
  }
  std::fill_n(qr_.column(0), places.count, 1.0);
  std::copy_n(residuals_.begin(), places.count, qr_.rhs());
  return qr_.factorise(DenseQr::Pivoting::none, least_new_share);
}

void RadialFit::sample(Index knots, Index used) {
  weights_.resize(knots);
  qr_.store_solution(used, weights_);
  const kernels::PlanePoints places = samples_.places();
  const Index room = round_up(places.count, kernels::group);
  column_.resize(2 * room);
  sampled_.assign(places.count, weights_[0]);
  tabulate(places, 0, &column_[room]);
  for (Index j = 1; j < used; ++j) {
    tabulate(places, j, column_.data());
    const double weight = weights_[j];
    for (Index s = 0; s < places.count; ++s)
      sampled_[s] += weight * (column_[s] - column_[room + s]);
  }
}

}  // namespace knotwork
