#include "fit/grid/grid_smoothing.h"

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

}  // namespace

GridSearch::GridSearch(const GridSmoothingRequest& request, SmoothingHooks hooks)
    : request_(request),
      hooks_(hooks),
      range_(finite_extent(request.values).value_or(Interval())),
      scale_(scale_of(range_)),
      target_(scale_.apply_to_square(request.s)),
      axes_{DataKnots(request.lines[x_axis], request.most_knots[x_axis]),
            DataKnots(request.lines[y_axis], request.most_knots[y_axis])},
      problem_(request.lines, request.values, scale_.factor()),
      fit_(problem_.least_squares()),
      polynomial_residual_(fit_.residual) {
  assert(request.s > 0);
  if (target_.excess(polynomial_residual_) > 0) resume();
}

GridSmoothing GridSearch::take_result(Outcome outcome) const {
  const auto unscaled = [&](double sum) { return scale_.undo_on_square(sum); };
  const std::span<const double> scaled = fit_.coefficients.values();
  Surface surface = {problem_.knots(), {scaled.begin(), scaled.end()}};
  const double factor = scale_.inverse();
  for (double& coefficient : surface.coefficients) coefficient *= factor;
  return {outcome, std::move(surface),
          outcome == Outcome::interpolant ? 0 : unscaled(fit_.residual),
          unscaled(polynomial_residual_), converted(history_, unscaled)};
}

void GridSearch::resume() {
  PerAxis<DataKnots> resumed = axes_;
  for (const Axis axis : both_axes) {
    if (!resumed[axis].adopt(request_.starting_knots[axis])) return;
  }
  if (resumed[x_axis].is_empty() && resumed[y_axis].is_empty()) return;
  axes_ = std::move(resumed);
  for (const Axis axis : both_axes) hooks_.review_knots(axis, axes_[axis]);
  if (is_plausible(request_.history, request_.lines)) {
    history_ = converted(request_.history, [&](double sum) { return scale_.apply_to_square(sum); });
  }
  refit(both_axes);
}

Outcome GridSearch::add_knots() {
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
    hooks_.review_knots(axis, axes_[axis]);
    refit(std::array{axis});
  }
}

Index GridSearch::batch_size(Axis axis) const {
  const Index last = axes_[axis].is_empty() ? 0 : history_.added[axis];
  return next_batch(target_, fit_.residual, last, history_.gain[axis], BatchRule::dierckx);
}

/// The axis whose next batch would be smaller. At a tie the axes take turns.
Axis GridSearch::choose_axis() const {
  const Axis in_turn = history_.last_axis == x_axis ? y_axis : x_axis;
  const Axis wanted = batch_size(other(in_turn)) < batch_size(in_turn) ? other(in_turn) : in_turn;
  return axes_[wanted].is_full() ? other(wanted) : wanted;
}

/// There is a coefficient for every point, so F is only rounding error, and yet it exceeds S. The
/// knots of interpolation are well conditioned, and may bring it below.
Outcome GridSearch::interpolate() {
  for (DataKnots& axis : axes_) axis.fill_for_interpolation();
  refit(both_axes);
  return target_.exceeds(fit_.residual) ? smooth() : Outcome::interpolant;
}

Outcome GridSearch::smooth() {
  const auto residual_at = [&](double p) { return fit_penalised(Penalty::jumps, p); };
  return ParameterSearch(target_, polynomial_residual_, fit_.residual, residual_at)
      .run(first_p(), hooks_.recover);
}

double GridSearch::fit_penalised(Penalty penalty, double p) {
  fit_ = problem_.smoothed(penalty, p);
  return fit_.residual;
}

void GridSearch::refit(std::span<const Axis> changed) {
  for (const Axis axis : changed) problem_.set_knots(axis, axes_[axis].knots());
  fit_ = problem_.least_squares();
}

}  // namespace knotwork
