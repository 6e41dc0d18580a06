// The columns are 1 and phi_j - phi_0, for knots j > 0, so the weights of the functions sum to 0.
// The knots run from coarse to fine, so the first few columns of one factorisation give a smoother
// fit.
#include "fit/two_stage/radial_fit.h"

#include <cmath>

namespace knotwork {
namespace {

/// A column ends the fit if the earlier ones leave no more than this share of its norm.
constexpr double least_new_share = 1e-10;

}  // namespace

void RadialFit::improve(const CellPoint* points, std::span<const ShortIndex> members,
                        const Pattern& pattern, Place centre, double* polynomial) {
  assert(!members.empty() && std::ssize(members) <= most_points);
  polynomial_ = polynomial;
  count_ = std::ssize(members);
  const Index room = round_up(count_, kernels::group);
  for (auto* const array : {&a_, &b_, &values_, &squares_, &nearest_}) array->resize(room);
  data_range_ = {points[members[0]].f, points[members[0]].f};
  for (Index i = 0; i < room; ++i) {
    const CellPoint& point = points[members[std::min(i, count_ - 1)]];
    const PerAxis<double> offset = {point.u - centre.u, point.v - centre.v};
    a_[i] = pattern.a_sign() * offset[pattern.a_axis()];
    b_[i] = offset[other(pattern.a_axis())];
    values_[i] = point.f;
    data_range_ = {std::min(data_range_.lower, point.f), std::max(data_range_.upper, point.f)};
  }
  const double square = square_diameter();
  if (square == 0) return;
  factor_ = 1 / (square * rules_.scaling * rules_.scaling);

  knots_ = choose_knots(4 * square / (rules_.separation * rules_.separation));
  residuals_.resize(count_);
  for (Index i = 0; i < count_; ++i)
    residuals_[i] = values_[i] - cubic_at(polynomial, a_[i], b_[i]);
  use_knots(factorise(knots_));
  review_(*this);
  samples_.add_fit(sampled_.data(), polynomial);
}

double RadialFit::cubic_rms_residual() const {
  return std::sqrt(kernels::active().dot(residuals_.data(), residuals_.data(), count_) /
                   static_cast<double>(count_));
}

void RadialFit::drop_cubic() {
  std::fill_n(polynomial_, kernels::terms_of(3), 0.0);
  qr_.replace_rhs(std::span(values_).first(rules_.interpolates ? knots_ : count_));
  use_knots(used_);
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
    for (auto* const array : {&a_, &b_, &values_, &nearest_})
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

void RadialFit::use_knots(Index used) {
  used_ = used;
  weights_.resize(knots_);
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
