#include "fit/grid/grid_smoothing.h"

#include "fit/axis/data_knots.h"
#include "fit/grid/grid_problem.h"
#include "fit/grid/grid_swing.h"
#include "linalg/scans.h"

namespace knotwork {
namespace {

using Outcome = SmoothingOutcome;

template <class Convert>
BatchHistory converted(BatchHistory history, Convert convert) {
  for (double& gain : history.gain) gain = convert(gain);
  history.previous_residual = convert(history.previous_residual);
  return history;
}

bool is_plausible(const BatchHistory& history, const Coordinates& lines) {
  return std::isfinite(history.previous_residual) && history.previous_residual >= 0 &&
         std::ranges::all_of(both_axes, [&](Axis axis) {
           return history.added[axis] >= 0 && history.added[axis] <= 2 * std::ssize(lines[axis]) &&
                  std::isfinite(history.gain[axis]);
         });
}

double in_gaps(const PerAxis<Swing>& swings) {
  return std::max(swings[x_axis].in_gap, swings[y_axis].in_gap);
}

class GridSearch {
 public:
  explicit GridSearch(const GridSmoothingRequest& request)
      : request_(request),
        range_(finite_extent(request.values).value_or(Interval())),
        scale_(scale_of(range_)),
        target_(scale_.apply_to_square(request.s)),
        axes_{DataKnots(request.lines[x_axis], request.most_knots[x_axis]),
              DataKnots(request.lines[y_axis], request.most_knots[y_axis])},
        problem_(request.lines, request.values, scale_.factor()),
        fit_(problem_.least_squares()),
        polynomial_residual_(fit_.residual) {}

  GridSmoothing run() {
    assert(request_.s > 0);
    if (target_.excess(polynomial_residual_) > 0) resume();
    Outcome outcome = add_knots();
    PerAxis<Swing> swings = measure_swings();
    while (bar_swinging_ends(swings)) {
      outcome = add_knots();
      swings = measure_swings();
    }
    if (in_gaps(swings) > 1 && outcome == Outcome::met) try_least_bending(in_gaps(swings));

    const auto unscaled = [&](double sum) { return scale_.undo_on_square(sum); };
    const std::span<const double> scaled = fit_.coefficients.values();
    Surface surface = {problem_.knots(), {scaled.begin(), scaled.end()}};
    const double factor = scale_.inverse();
    for (double& coefficient : surface.coefficients) coefficient *= factor;
    return {outcome, std::move(surface),
            outcome == Outcome::interpolant ? 0 : unscaled(fit_.residual),
            unscaled(polynomial_residual_), converted(history_, unscaled)};
  }

 private:
  void resume() {
    PerAxis<DataKnots> resumed = axes_;
    for (const Axis axis : both_axes) {
      if (!resumed[axis].adopt(request_.starting_knots[axis])) return;
    }
    if (resumed[x_axis].is_empty() && resumed[y_axis].is_empty()) return;
    axes_ = std::move(resumed);
    if (is_plausible(request_.history, request_.lines)) {
      history_ =
          converted(request_.history, [&](double sum) { return scale_.apply_to_square(sum); });
    }
    refit(both_axes);
  }

  Outcome add_knots() {
    while (true) {
      if (target_.accepts(fit_.residual)) return Outcome::met;
      if (target_.exceeds(fit_.residual)) {
        return has_interior_knots(problem_.knots()) ? smooth() : Outcome::polynomial;
      }
      if (axes_[x_axis].interpolates() && axes_[y_axis].interpolates()) return interpolate();
      if (axes_[x_axis].is_full() && axes_[y_axis].is_full()) return Outcome::knot_limit;

      if (history_.last_axis) {
        history_.gain[*history_.last_axis] = history_.previous_residual - fit_.residual;
      }
      const Axis axis = choose_axis();
      history_.previous_residual = fit_.residual;
      history_.last_axis = axis;
      history_.added[axis] = batch_size(axis);
      axes_[axis].add(history_.added[axis], axes_[axis].shares(fit_.line_residuals[axis]));
      refit(std::array{axis});
    }
  }

  [[nodiscard]] PerAxis<Swing> measure_swings() const {
    const double typical = std::sqrt(fit_.residual / static_cast<double>(request_.values.size()));
    const double range = scale_.factor() * range_.upper - scale_.factor() * range_.lower;
    return swings_along_lines(views(problem_.knots()), fit_.coefficients, request_.lines,
                              {{typical, typical}, range});
  }

  /// Returns whether there were any. An end that is barred cannot swing again.
  bool bar_swinging_ends(const PerAxis<Swing>& swings) {
    std::vector<Axis> changed;
    for (const Axis axis : both_axes) {
      for (const End end : both_ends) {
        if (!(swings[axis].at_end[end] > 1)) continue;
        axes_[axis].bar(end);
        changed.push_back(axis);
      }
    }
    if (changed.empty()) return false;
    refit(changed);
    return true;
  }

  void try_least_bending(double swing) {
    GridFit original = std::move(fit_);
    for (const Axis axis : both_axes) problem_.set_knots(axis, axes_[axis].filled().knots());
    const auto residual_at = [&](double p) {
      fit_ = problem_.smoothed(Penalty::bending, p);
      return fit_.residual;
    };
    if (meets_target_from_above(target_, problem_.least_squares().residual, 1, residual_at) &&
        is_far_steadier(in_gaps(measure_swings()), swing)) {
      return;
    }
    for (const Axis axis : both_axes) problem_.set_knots(axis, axes_[axis].knots());
    fit_ = std::move(original);
  }

  [[nodiscard]] Index batch_size(Axis axis) const {
    const Index last = axes_[axis].is_empty() ? 0 : history_.added[axis];
    return next_batch(target_, fit_.residual, last, history_.gain[axis], BatchRule::dierckx);
  }

  /// The axis that wants the smaller batch. At a tie they take turns.
  [[nodiscard]] Axis choose_axis() const {
    const Axis in_turn = history_.last_axis == x_axis ? y_axis : x_axis;
    const Axis wanted = batch_size(other(in_turn)) < batch_size(in_turn) ? other(in_turn) : in_turn;
    return axes_[wanted].is_full() ? other(wanted) : wanted;
  }

  /// The residual is all rounding error, yet above the target. The usual knots make it least.
  Outcome interpolate() {
    for (DataKnots& axis : axes_) axis.fill_for_interpolation();
    refit(both_axes);
    return target_.exceeds(fit_.residual) ? smooth() : Outcome::interpolant;
  }

  Outcome smooth() {
    return find_smoothing_parameter(target_, polynomial_residual_, fit_.residual, 1, [&](double p) {
      fit_ = problem_.smoothed(Penalty::jumps, p);
      return fit_.residual;
    });
  }

  void refit(std::span<const Axis> changed) {
    for (const Axis axis : changed) problem_.set_knots(axis, axes_[axis].knots());
    fit_ = problem_.least_squares();
  }

  const GridSmoothingRequest& request_;
  Interval range_;
  Scale scale_;
  SmoothingTarget target_;
  PerAxis<DataKnots> axes_;
  GridProblem problem_;
  GridFit fit_;  ///< The latest, in scaled units like the rest.
  double polynomial_residual_;
  BatchHistory history_;
};

}  // namespace

GridSmoothing smooth_grid(const GridSmoothingRequest& request) { return GridSearch(request).run(); }

}  // namespace knotwork
