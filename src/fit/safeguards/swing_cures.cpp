#include "fit/safeguards/swing_cures.h"

#include "fit/safeguards/bisection.h"
#include "fit/safeguards/confirmation.h"
#include "fit/safeguards/swing.h"

namespace knotwork {
namespace {

// If the L lines next to an end all carry knots, the axis's matrix has a condition number near
// 3.7^L. Freeing the line nearest the end brings it back to about 4. A run of this length would
// spoil the residuals that steer the search, so it cannot wait for the test of the finished spline.
constexpr Index critical_run = 12;

/// The spline of least bending may overshoot too, as across a gap that hides a peak. So it is
/// taken only if it swings far less.
bool is_far_steadier(double swing, double than) { return swing < than * 2 / 3; }

/// The number of consecutive lines that carry knots, from the third line at this end inward.
Index run_length(const DataKnots& knots, End end) {
  const std::span<const Index> marked = knots.marked();
  Index length = 0;
  for (Index k = 0; k < std::ssize(marked); ++k) {
    const Index line = marked[counted_from(end, k, std::ssize(marked))];
    const Index depth = counted_from(end, line, std::ssize(knots.lines()));
    if (depth > length + 2) break;
    length = depth - 1;
  }
  return length;
}

/// Bars each end that has a critical run, and notes the run's length. A warm start need not
/// remember any bar: a run only grows, and a swing is found again.
void bar_long_runs(DataKnots& knots, std::array<Index, 2>& lengths) {
  for (const End end : both_ends) {
    const Index length = knots.is_barred(end) ? 0 : run_length(knots, end);
    if (length < critical_run) continue;
    knots.bar(end);
    lengths[end] = length;
  }
}

/// Returns the axes whose knots changed. An end that is barred cannot swing again.
std::vector<Axis> bar_swinging_ends(std::span<DataKnots> axes, const PerAxis<Swing>& swings,
                                    SafeguardReport& report) {
  std::vector<Axis> changed;
  for (const Axis axis : std::span(both_axes).first(axes.size())) {
    for (const End end : both_ends) {
      if (!(swings[axis].at_end[end] > 1)) continue;
      axes[axis].bar(end);
      changed.push_back(axis);
      report.add(Safeguard::end_swing, {1, swings[axis].at_end[end]});
    }
  }
  return changed;
}

double in_gaps(const PerAxis<Swing>& swings) {
  return std::max(swings[x_axis].in_gap, swings[y_axis].in_gap);
}

/// Fits the spline of least bending, on as many knots as there is room for. True if it meets S.
template <class Search>
bool fit_least_bending(Search& search, Precision precision) {
  for (DataKnots& knots : search.axes()) {
    knots.fill();
    std::array<Index, 2> lengths = {};
    bar_long_runs(knots, lengths);
  }
  search.refit();
  const SmoothingTarget target = search.target();
  const double least_residual = search.fit().residual;
  if (!target.exceeds(least_residual)) return false;

  // Bending penalises every polynomial but the linear ones, so F(0) must be found by a trial.
  constexpr double nearly_zero = 1e-15;
  const auto residual_at = [&](double p) { return search.fit_penalised(Penalty::bending, p); };
  const double stiffest = residual_at(nearly_zero * search.first_p());
  SafeguardReport unread;  // a bisection here is part of this cure
  const Policy within_cure = {precision, true, unread};
  return target.excess(stiffest) > 0 &&
         ParameterSearch(target, stiffest, least_residual, residual_at)
                 .run(search.first_p(), Bisection(within_cure)) == SmoothingOutcome::met;
}

/// `Search` is CurveSearch or GridSearch.
template <class Search, class Request>
auto smooth_with_cures(const Request& request, const Policy& policy) {
  PerAxis<std::array<Index, 2>> runs = {};
  const auto review_knots = [&](Axis axis, DataKnots& knots) {
    if (policy.runs_safeguards) bar_long_runs(knots, runs[axis]);
  };
  const Bisection bisection(policy);
  Search search(request, {review_knots, bisection});
  SmoothingOutcome outcome = search.add_knots();
  if (!policy.runs_safeguards) return search.take_result(outcome);

  PerAxis<Swing> swings = measure_swings(search);
  while (true) {
    const std::vector<Axis> changed = bar_swinging_ends(search.axes(), swings, policy.report);
    if (changed.empty()) break;
    search.refit(changed);
    outcome = search.add_knots();
    swings = measure_swings(search);
  }
  for (const Axis axis : both_axes) {
    for (const End end : both_ends) {
      if (runs[axis][end] == 0 || !search.axes()[axis].has_denied_knot(end)) continue;
      policy.report.add(Safeguard::end_run,
                        {1, static_cast<double>(runs[axis][end]) / critical_run});
    }
  }

  auto result = search.take_result(outcome);
  if (in_gaps(swings) > 1 && outcome == SmoothingOutcome::met &&
      fit_least_bending(search, policy.precision) &&
      is_far_steadier(in_gaps(measure_swings(search)), in_gaps(swings))) {
    policy.report.add(Safeguard::gap_swing, {1, in_gaps(swings)});
    result = search.take_result(outcome);
  }
  return result;
}

}  // namespace

CurveSmoothing smooth_curve(const CurveSmoothingRequest& request, const Policy& policy) {
  return with_confirmed_report(
      policy, [&](const Policy& used) { return smooth_with_cures<CurveSearch>(request, used); },
      [](const CurveSmoothing& a, const CurveSmoothing& b) {
        return a.outcome == b.outcome && a.curve.coefficients == b.curve.coefficients &&
               have_same_knots(a.curve.knots, b.curve.knots);
      });
}

GridSmoothing smooth_grid(const GridSmoothingRequest& request, const Policy& policy) {
  return with_confirmed_report(
      policy, [&](const Policy& used) { return smooth_with_cures<GridSearch>(request, used); },
      [](const GridSmoothing& a, const GridSmoothing& b) {
        return a.outcome == b.outcome && a.surface.coefficients == b.surface.coefficients &&
               std::ranges::equal(a.surface.knots, b.surface.knots, have_same_knots);
      });
}

}  // namespace knotwork
