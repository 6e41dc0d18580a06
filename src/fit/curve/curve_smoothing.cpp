#include "fit/curve/curve_smoothing.h"

#include "fit/axis/swing.h"
#include "fit/curve/curve_interpolation.h"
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
        limit_(data_.y_range, data_.y_scale().factor()),
        knots_(data_.x, request.most_knots),
        problem_(data_, knots_.knots()),
        fit_(problem_.least_squares()),
        polynomial_residual_(fit_.residual) {}

  CurveSmoothing run() {
    assert(request_.s > 0);
    if (target_.excess(polynomial_residual_) > 0) resume();
    SmoothingOutcome outcome = add_knots();
    while (bar_swinging_ends()) outcome = add_knots();
    const double residual = scale_.undo_on_square(fit_.residual);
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
    if (size >= 0 && size <= 2 * data_.size() && residual_before >= 0) {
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
                                      fit_ = problem_.smoothed(p);
                                      return fit_.residual;
                                    });
  }

  /// Returns whether there were any. Each end can be barred only once.
  bool bar_swinging_ends() {
    bool barred = false;
    for (const End end : both_ends) {
      const Index run = knots_.run_at(end);
      if (run == 0 || !swings(probes_between(lines_of_run(data_.x, end, run)))) continue;
      knots_.bar(end);
      barred = true;
    }
    if (barred) refit();
    return barred;
  }

  [[nodiscard]] bool swings(const std::vector<double>& probes) const {
    const auto overshoot = [&](const CurveView& curve, double factor) {
      std::vector<double> values = probes;
      for (double& value : values) value = factor * curve.value(value);
      return limit_.overshoot(values);
    };
    const auto of_interpolant = [&] {
      std::vector<double> t(data_.size() + 4);
      std::vector<double> c(data_.size());
      if (!interpolate_curve(data_.x, data_.y, t.data(), c.data())) return 0.0;
      return overshoot({{t, 3}, c}, data_.y_scale().factor());
    };
    return limit_.is_broken(
        fit_.coefficients,
        [&] {
          return overshoot({problem_.knots(), fit_.coefficients}, 1);
        },
        of_interpolant);
  }

  void refit() {
    problem_.set_knots(knots_.knots());
    fit_ = problem_.least_squares();
  }

  const CurveSmoothingRequest& request_;
  const CurveData& data_;
  Scale scale_;
  SmoothingTarget target_;
  SwingLimit limit_;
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
