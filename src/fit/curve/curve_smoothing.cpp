#include "fit/curve/curve_smoothing.h"

#include "fit/axis/swing.h"
#include "fit/curve/curve_problem.h"

namespace knotwork {
namespace {

class CurveSearch {
 public:
  explicit CurveSearch(const CurveSmoothingRequest& request)
      : request_(request),
        data_(request.data),
        scale_(data_.residual_scale()),
        target_(scale_.apply_to_square(request.s)),
        knots_(data_.x, request.most_knots),
        problem_(data_, knots_.knots()),
        fit_(problem_.least_squares()),
        polynomial_residual_(fit_.residual) {}

  CurveSmoothing run() {
    assert(request_.s > 0);
    if (target_.excess(polynomial_residual_) > 0) resume();
    SmoothingOutcome outcome = add_knots();
    Swing swing = swing_of(problem_, fit_);
    while (bar_swinging_ends(swing)) {
      outcome = add_knots();
      swing = swing_of(problem_, fit_);
    }
    if (swing.in_gap > 1 && outcome == SmoothingOutcome::met) try_least_bending(swing);
    const double residual =
        outcome == SmoothingOutcome::interpolant ? 0 : scale_.undo_on_square(fit_.residual);
    return {outcome,
            problem_.curve(std::move(fit_)),
            residual,
            scale_.undo_on_square(polynomial_residual_),
            {batch_.size, scale_.undo_on_square(batch_.residual_before)}};
  }

 private:
  void resume() {
    if (!knots_.adopt(request_.starting_knots) || knots_.is_empty()) return;
    const auto [size, residual_before] = request_.last_batch;
    if (size >= 0 && size <= 2 * data_.size() && std::isfinite(residual_before) &&
        residual_before >= 0) {
      batch_ = {size, scale_.apply_to_square(residual_before)};
    }
    refit();
  }

  SmoothingOutcome add_knots() {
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
      if (knots_.interpolates()) knots_.fill_for_interpolation();
      refit();
    }
  }

  /// The point on a knot is counted in the interval to its right, but owes half to the left.
  [[nodiscard]] std::vector<double> shares() const {
    std::vector<double> sums = fit_.interval_residuals;
    for (Index k = 0; k < std::ssize(knots_.marked()); ++k) {
      const double half = problem_.point_residual(fit_, knots_.marked()[k], k + 1) / 2;
      sums[k] += half;
      sums[k + 1] -= half;
    }
    return sums;
  }

  SmoothingOutcome smooth() {
    return find_smoothing_parameter(target_, polynomial_residual_, fit_.residual,
                                    problem_.balanced_p(), [&](double p) {
                                      fit_ = problem_.smoothed(Penalty::jumps, p);
                                      return fit_.residual;
                                    });
  }

  [[nodiscard]] Swing swing_of(const CurveProblem& problem, const CurveFit& fit) const {
    const double typical = std::sqrt(fit.residual / static_cast<double>(data_.size()));
    const auto unweighted = [&](std::span<const double> w) {
      return typical / (data_.w_scale().factor() * std::ranges::min(w));
    };
    SwingGauge gauge(problem.knots(), data_.x,
                     {{unweighted(data_.w.first(4)), unweighted(data_.w.last(4))},
                      data_.y_scale().factor() * data_.y_range.upper -
                          data_.y_scale().factor() * data_.y_range.lower});
    gauge.measure(fit.coefficients);
    return gauge.swing();
  }

  /// Returns whether there were any. An end that is barred cannot swing again.
  bool bar_swinging_ends(const Swing& swing) {
    if (!(swing.at_end[lower_end] > 1 || swing.at_end[upper_end] > 1)) return false;
    for (const End end : both_ends) {
      if (swing.at_end[end] > 1) knots_.bar(end);
    }
    refit();
    return true;
  }

  void try_least_bending(const Swing& swing) {
    CurveProblem problem = problem_;
    problem.set_knots(knots_.filled().knots());
    CurveFit fit = problem.least_squares();
    const auto residual_at = [&](double p) {
      fit = problem.smoothed(Penalty::bending, p);
      return fit.residual;
    };
    if (!meets_target_from_above(target_, fit.residual, problem.balanced_p(), residual_at) ||
        !is_far_steadier(swing_of(problem, fit).in_gap, swing.in_gap)) {
      return;
    }
    problem_ = std::move(problem);
    fit_ = std::move(fit);
  }

  void refit() {
    problem_.set_knots(knots_.knots());
    fit_ = problem_.least_squares();
  }

  const CurveSmoothingRequest& request_;
  const CurveData& data_;
  Scale scale_;
  SmoothingTarget target_;
  DataKnots knots_;
  CurveProblem problem_;
  CurveFit fit_;  ///< The latest, in scaled units like the rest.
  double polynomial_residual_;
  LastBatch batch_;
};

}  // namespace

CurveSmoothing smooth_curve(const CurveSmoothingRequest& request) {
  return CurveSearch(request).run();
}

}  // namespace knotwork
