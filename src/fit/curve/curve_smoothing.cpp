#include "fit/curve/curve_smoothing.h"

namespace knotwork {

CurveSearch::CurveSearch(const CurveSmoothingRequest& request, SmoothingHooks hooks)
    : request_(request),
      hooks_(hooks),
      data_(request.data),
      scale_(data_.residual_scale()),
      target_(scale_.apply_to_square(request.s)),
      knots_(data_.x, request.most_knots),
      problem_(data_, knots_.knots()),
      fit_(problem_.least_squares()),
      polynomial_residual_(fit_.residual) {
  assert(request.s > 0 && data_.size() >= 4);
  if (target_.excess(polynomial_residual_) > 0) resume();
}

CurveSmoothing CurveSearch::take_result(SmoothingOutcome outcome) {
  const double residual =
      outcome == SmoothingOutcome::interpolant ? 0 : scale_.undo_on_square(fit_.residual);
  return {outcome,
          problem_.curve(std::move(fit_)),
          residual,
          scale_.undo_on_square(polynomial_residual_),
          {batch_.size, scale_.undo_on_square(batch_.residual_before)}};
}

void CurveSearch::resume() {
  if (!knots_.adopt(request_.starting_knots) || knots_.is_empty()) return;
  hooks_.review_knots(x_axis, knots_);
  const auto [size, residual_before] = request_.last_batch;
  if (size >= 0 && size <= 2 * data_.size() && std::isfinite(residual_before) &&
      residual_before >= 0) {
    batch_ = {size, scale_.apply_to_square(residual_before)};
  }
  refit();
}

SmoothingOutcome CurveSearch::add_knots() {
  while (true) {
    if (target_.accepts(fit_.residual)) return SmoothingOutcome::met;
    if (target_.exceeds(fit_.residual)) {
      return knots_.is_empty() ? SmoothingOutcome::polynomial : smooth();
    }
    if (knots_.interpolates()) return SmoothingOutcome::interpolant;
    if (knots_.is_full()) return SmoothingOutcome::knot_limit;

    batch_ = {next_batch(target_, fit_.residual, knots_.is_empty() ? 0 : batch_.size,
                         batch_.residual_before - fit_.residual, request_.rule),
              fit_.residual};
    knots_.add(batch_.size, shares());
    hooks_.review_knots(x_axis, knots_);
    if (knots_.interpolates()) knots_.fill_for_interpolation();
    refit();
  }
}

/// Each interval's share of F. The fit counts a point on a knot in the interval to its right, so
/// half of that point's residual is moved to the left.
std::vector<double> CurveSearch::shares() const {
  std::vector<double> sums = fit_.interval_residuals;
  for (Index k = 0; k < std::ssize(knots_.marked()); ++k) {
    const double half = problem_.point_residual(fit_, knots_.marked()[k], k + 1) / 2;
    sums[k] += half;
    sums[k + 1] -= half;
  }
  return sums;
}

SmoothingOutcome CurveSearch::smooth() {
  const auto residual_at = [&](double p) { return fit_penalised(Penalty::jumps, p); };
  return ParameterSearch(target_, polynomial_residual_, fit_.residual, residual_at)
      .run(first_p(), hooks_.recover);
}

double CurveSearch::fit_penalised(Penalty penalty, double p) {
  fit_ = problem_.smoothed(penalty, p);
  return fit_.residual;
}

void CurveSearch::refit(std::span<const Axis> /*changed*/) {
  problem_.set_knots(knots_.knots());
  fit_ = problem_.least_squares();
}

}  // namespace knotwork
