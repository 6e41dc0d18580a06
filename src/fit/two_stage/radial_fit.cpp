#include "fit/two_stage/radial_fit.h"

#include <cmath>
#include <numeric>

#include "linalg/vectors.h"

namespace knotwork {

void RadialFit::fit(const CellPoint* points, std::span<const ShortIndex> members,
                    const Pattern& pattern, Place centre, Review review, double* polynomial) {
  assert(!members.empty() && std::ssize(members) <= most_points);
  all_points_ = points;
  members_ = members;
  pattern_ = &pattern;
  centre_ = centre;
  const Index room = round_up(point_count(), kernels::group);
  for (auto* const array : {&a_, &b_, &values_}) array->resize(room);
  scratch_.resize(std::max(room, round_up(sample_places().count, kernels::group)));
  data_range_ = {points[members[0]].f, points[members[0]].f};
  for (Index i = 0; i < room; ++i) {
    const CellPoint& point = points[members[std::min(i, point_count() - 1)]];
    const PerAxis<double> offset = {point.u - centre.u, point.v - centre.v};
    a_[i] = pattern.a_sign() * offset[pattern.a_axis()];
    b_[i] = offset[other(pattern.a_axis())];
    values_[i] = point.f;
    data_range_ = {std::min(data_range_.lower, point.f), std::max(data_range_.upper, point.f)};
  }
  values_.resize(point_count());

  if (const double square = square_diameter(); square > 0 && data_range_.length() > 0) {
    factor_ = 1 / (square * rules_.scaling * rules_.scaling);
    solve(square);
    review(*this);
  } else {
    reset_samples(mean_value());
  }
  grid_.store_fit(sampled_.data(), polynomial);
}

RadialFit::Cubic RadialFit::cubic(double threshold, const PointCounts& least_points) const {
  std::array<double, kernels::terms_of(3)> terms = {};
  std::int8_t degree = 0;
  const kernels::LocalProblem problem = {members_.data(), point_count(), centre_.u,
                                         centre_.v,       terms.data(),  &degree};
  kernels::active().fit_locally({all_points_, pattern_->a_axis() == y_axis, pattern_->a_sign(), 3,
                                 threshold, least_points.data()},
                                &problem, 1);
  double sum = 0;
  for (Index i = 0; i < point_count(); ++i) {
    const double residual = values_[i] - cubic_at(terms.data(), a_[i], b_[i]);
    sum += residual * residual;
  }
  const kernels::PlanePoints places = sample_places();
  Interval range = {terms[0], terms[0]};
  for (Index s = 0; s < places.count; ++s) {
    const double value = cubic_at(terms.data(), places.a[s], places.b[s]);
    range = {std::min(range.lower, value), std::max(range.upper, value)};
  }
  return {std::sqrt(sum / static_cast<double>(point_count())), range};
}

double RadialFit::mean_value() const {
  return std::accumulate(values_.begin(), values_.end(), 0.0) / static_cast<double>(point_count());
}

void RadialFit::exchange_points(Index i, Index j) {
  for (auto* const array : {&a_, &b_, &values_}) std::swap((*array)[i], (*array)[j]);
}

void RadialFit::tabulate(const kernels::PlanePoints& places, Index knot, double* column) const {
  kernels::active().radial_values(rules_.function, factor_, places, a_[knot], b_[knot], column);
}

std::span<double> RadialFit::reset_samples(double constant) {
  sampled_.assign(sample_places().count, constant);
  return sampled_;
}

void RadialFit::add_to_samples(Index knot, double weight) {
  tabulate(sample_places(), knot, scratch_.data());
  add_multiple(weight, scratch_, sampled_);
}

double RadialFit::square_diameter() {
  double greatest = 0;
  for (Index i = 1; i < point_count(); ++i) {
    greatest = std::max(greatest, kernels::active().square_distances(
                                      {a_.data(), b_.data(), i}, a_[i], b_[i], scratch_.data()));
  }
  return greatest;
}

}  // namespace knotwork
