#include "fit/curve/curve_problem.h"

#include <numeric>

#include "base/parallel.h"

namespace knotwork {

CurveProblem::CurveProblem(const CurveData& data, Knots knots)
    : data_(data),
      y_factor_(data.y_scale().factor()),
      w_factor_(data.w_scale().factor()),
      knots_(std::move(knots)),
      system_(0) {
  assert(data.y.size() == data.x.size() && data.w.size() == data.x.size());
  std::vector<std::vector<Condensed>> parts(divide_up(data.size(), longest_stretch));
  parallel_for(std::ssize(parts), threads_for(data.size() * cost::condense_point),
               [&](Index k, int /*worker*/) {
                 condense(share(data.size(), std::ssize(parts), k), parts[k]);
               });
  for (const auto& part : parts) stretches_.insert(stretches_.end(), part.begin(), part.end());
  make_equations();
}

void CurveProblem::set_knots(Knots knots) {
  knots_ = std::move(knots);
  std::vector<Condensed> kept;
  kept.reserve(2 * stretches_.size());
  const std::span<const double> interior = knots_.view().interior();
  auto next_knot = interior.begin();
  for (const Condensed& stretch : stretches_) {
    while (next_knot != interior.end() && *next_knot <= data_.x[stretch.points.first]) ++next_knot;
    if (next_knot != interior.end() && *next_knot <= data_.x[stretch.points.end - 1]) {
      condense(stretch.points, kept);
    } else {
      kept.push_back(stretch);
    }
  }
  stretches_ = std::move(kept);
  make_equations();
}

void CurveProblem::condense(Range all, std::vector<Condensed>& stretches) const {
  cut_into_stretches(knots(), data_.x, all, [&](Range points) {
    const kernels::Stretch stretch = {&data_.x[points.first], points.size()};
    const kernels::WeightedValues values = {&data_.y[points.first], &data_.w[points.first],
                                            y_factor_, w_factor_};
    std::array<double, 11> sums;
    kernels::active().weighted_moments(stretch, values, sums.data());
    const auto triangle = LocalTriangle::factorise(std::span(sums).first<7>());
    if (!triangle) return false;
    const auto rhs = triangle->right_hand_sides({sums[7], sums[8], sums[9], sums[10]});
    const auto cubic = triangle->solve(rhs);
    stretches.push_back(
        {points, *triangle, rhs, kernels::active().cubic_residual(stretch, values, cubic.data())});
    return true;
  });
}

CurveProblem::Equation CurveProblem::equation_of(Index point, Index interval) const {
  const double weight = w_factor_ * data_.w[point];
  return {basis_row(knots(), interval, data_.x[point], weight),
          weight * (y_factor_ * data_.y[point])};
}

void CurveProblem::make_equations() {
  const KnotsView t = knots();
  Index count = data_.size();
  for (const Condensed& stretch : stretches_) count -= stretch.points.size() - 4;
  equations_.clear();
  equations_.reserve(count);
  rests_.assign(t.interval_count(), 0);

  for_each_equation(
      t, data_.x, stretches_,
      [&](Index point, Index interval) { equations_.push_back(equation_of(point, interval)); },
      [&](const Condensed& stretch, const std::array<NarrowRow, 4>& rows) {
        for (int k = 0; k < 4; ++k) equations_.push_back({rows[k], stretch.rhs[k]});
        rests_[rows[0].first] += stretch.rest;
      });

  system_ = NarrowSystem(t.basis_count());
  for (const Equation& equation : equations_) system_.add(equation.row, equation.rhs);
}

double CurveProblem::Equation::squared_error(const std::vector<double>& coefficients) const {
  double error = rhs;
  for (int j = 0; j < 4; ++j) error -= row.entries[j] * coefficients[row.first + j];
  return error * error;
}

// The residuals come from the coefficients themselves, and so are true however ill-conditioned the
// fit was.
CurveFit CurveProblem::measured(std::vector<double> coefficients) const {
  std::vector<double> sums = rests_;
  for (const Equation& equation : equations_) {
    sums[equation.row.first] += equation.squared_error(coefficients);
  }
  const double total = std::accumulate(sums.begin(), sums.end(), 0.0);
  return {std::move(coefficients), total, std::move(sums)};
}

CurveFit CurveProblem::smoothed(Penalty penalty, double p) const {
  assert(p >= 0);
  NarrowSystem penalised(knots().basis_count());
  for_penalised_rows(
      knots(), system_.triangle(), penalty, p,
      [&](const NarrowRow& row, Index k) { penalised.add(row, system_.rhs(k)); },
      [&](const NarrowRow& row) { penalised.add(row, 0); });
  return measured(penalised.solution());
}

double CurveProblem::balanced_p() const {
  const NarrowTriangle& r = system_.triangle();
  double trace = 0;
  for (Index k = 0; k < r.size(); ++k) trace += r.row(k).entries[0];
  return static_cast<double>(r.size()) / trace;
}

double CurveProblem::point_residual(const CurveFit& fit, Index point, Index interval) const {
  return equation_of(point, interval).squared_error(fit.coefficients);
}

Curve CurveProblem::curve(CurveFit fit) const {
  const double factor = data_.y_scale().inverse();
  for (double& coefficient : fit.coefficients) coefficient *= factor;
  return {knots_, std::move(fit.coefficients)};
}

// Giving each B-spline the lowest abscissa that is left for it succeeds if any choice does.
std::optional<Index> starved_b_spline(KnotsView knots, std::span<const double> x) {
  const Index count = knots.basis_count();
  auto own = x.begin();
  for (Index j = 0; j < count; ++j) {
    if (j > 0) own = std::upper_bound(own, x.end(), std::max(*own, knots.t[j]));
    if (own == x.end() || (j < count - 4 && *own >= knots.t[j + 4])) return j;
  }
  return std::nullopt;
}

}  // namespace knotwork
