#include "fit/scattered/rehearsal.h"

#include "fit/scattered/moment_grid.h"
#include "fit/scattered/path_choice.h"
#include "fit/scattered/thinned_panels.h"

namespace knotwork {
namespace {

constexpr Index rehearsed_per_panel = 48;
constexpr Index window_side = 3;

/// The coefficients of the fit to a few points from each panel, if it passes the test.
/// `panel_at(i, j)` is the panel of those intervals of the layout's knots.
template <class PanelAt>
std::optional<std::vector<double>> fit_a_few(const Samples& samples, const ColumnLayout& layout,
                                             PanelAt panel_at) {
  constexpr Index per_corner = 4 * rehearsed_per_panel;  // one panel alone fixes a B-spline there
  const Index x_count = layout.knots()[x_axis].interval_count();
  const Index y_count = layout.knots()[y_axis].interval_count();
  ThinnedPanels thinned(rehearsed_per_panel * x_count * y_count + 4 * per_corner);
  for (Index i = 0; i < x_count; ++i) {
    for (Index j = 0; j < y_count; ++j) {
      const bool is_corner = (i == 0 || i == x_count - 1) && (j == 0 || j == y_count - 1);
      thinned.add(panel_at(i, j), is_corner ? per_corner : rehearsed_per_panel);
    }
  }
  const std::vector<double> level = level_spline(samples, layout.knots());
  NormalEquations equations = MomentGrid(samples, layout.knots(), thinned.panels(), level)
                                  .equations(layout, layout.bandwidth());
  std::optional<BandSolution> fit =
      solve_if_safe(equations, level, layout, RankRule::against_largest(0), Precision::full);
  if (!fit) return std::nullopt;
  return layout.to_coefficients(std::move(fit->x));
}

/// Whether a square of panels, `first` along each axis, has points enough for a fit of its own and
/// yet fails the test.
template <class PanelAt>
bool window_fails(const Samples& samples, const ColumnLayout& layout, PanelAt panel_at,
                  Index first) {
  constexpr Index least_per_panel = 16;
  const Index last = first + window_side - 1;
  const auto has_window = [&](KnotsView knots) {
    return last < knots.interval_count() && knots.interval(first).length() > 0 &&
           knots.interval(last).length() > 0;
  };
  if (!std::ranges::all_of(layout.knots(), has_window)) return false;
  const auto in_window = [&](Index i, Index j) -> const Panel& {
    return panel_at(first + i, first + j);
  };
  Index count = 0;
  for (Index i = 0; i < window_side; ++i) {
    for (Index j = 0; j < window_side; ++j) count += std::ssize(in_window(i, j).points);
  }
  if (count < window_side * window_side * least_per_panel) return false;

  const auto cut = [&](KnotsView knots) {
    return Knots({knots.interval(first).lower, knots.interval(last).upper}, knots.degree,
                 knots.interior().subspan(first, window_side - 1));
  };
  const PerAxis<Knots> knots = {cut(layout.knots()[x_axis]), cut(layout.knots()[y_axis])};
  return !fit_a_few(samples, ColumnLayout(views(knots), x_axis), in_window);
}

}  // namespace

std::optional<std::vector<double>> rehearse(const Samples& samples, const ColumnLayout& layout,
                                            std::span<const Panel> panels) {
  constexpr Index least_points = 20'000;
  constexpr Index crowded = 12 * rehearsed_per_panel;
  const auto panel_at = [&](Index i, Index j) -> const Panel& {
    return panels[i * layout.knots()[y_axis].interval_count() + j];
  };
  const auto fails_at = [&](Index first) { return window_fails(samples, layout, panel_at, first); };
  if (samples.size() < least_points) return level_spline(samples, layout.knots());
  if (samples.size() >= crowded * std::ssize(panels)) {
    std::optional<std::vector<double>> fit = fit_a_few(samples, layout, panel_at);
    if (!fit || is_tame(*fit)) return fit;
  } else if (fails_at(0) && fails_at(window_side)) {  // even data can fail in one by chance
    return std::nullopt;
  }
  return level_spline(samples, layout.knots());
}

}  // namespace knotwork
