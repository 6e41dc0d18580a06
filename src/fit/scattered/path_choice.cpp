#include "fit/scattered/path_choice.h"

#include "fit/scattered/moment_grid.h"
#include "linalg/band_cholesky.h"
#include "linalg/scans.h"

namespace knotwork {
namespace {

/// Of the Gram matrix, once scaled by NormalEquations::scales. The relative errors of the pivots
/// and of the step are about a rounding unit divided by that matrix's least eigenvalue.
constexpr double least_safe_eigenvalue = 4e-6;

/// Every pivot must be this many times the rank rule's threshold.
constexpr double pivot_margin = 4;

/// Multiples of this, which is 2^32 over the golden ratio, are evenly spread and have no period.
constexpr std::uint32_t golden_step = 0x9E3779B9;

/// Whether few points lie in the panels that meet at some crossing of the knot lines.
bool has_hole(const PerAxis<KnotsView>& knots, const PanelOrder& order) {
  constexpr Index least_around_a_crossing = 12;
  const auto [x, y] = knots;
  std::vector<Index> previous(y.interval_count());
  for (Index i = 0; i <= x.interval_count(); ++i) {
    const bool is_edge = i == x.interval_count();
    if (!is_edge && x.interval(i).length() == 0) continue;
    Index below = 0;
    for (Index j = 0; j < y.interval_count(); ++j) {
      if (y.interval(j).length() == 0) continue;
      const Index count = is_edge ? 0 : std::ssize(order.points(i * y.interval_count() + j));
      const Index above = count + std::exchange(previous[j], count);
      if (std::exchange(below, above) + above < least_around_a_crossing) return true;
    }
    if (below < least_around_a_crossing) return true;
  }
  return false;
}

/// The combinations of B-splines that data fix least well alternate in sign like a chessboard. The
/// magnitudes are irregular, so that no symmetry of the data can hide one of them.
std::vector<double> uneven_chessboard(const ColumnLayout& layout) {
  std::vector<double> board;
  board.reserve(round_up(layout.size(), kernels::group));
  std::uint32_t phase = 0;
  for (Index i = 0; i < layout.slow().basis_count(); ++i) {
    for (Index j = 0; j < layout.fast().basis_count(); ++j, phase += golden_step) {
      const double magnitude = 0.5 + 0x1p-32 * phase;
      board.push_back((i + j) % 2 == 0 ? magnitude : -magnitude);
    }
  }
  return board;
}

}  // namespace

bool is_cholesky_promising(const Samples& samples, const PerAxis<KnotsView>& knots,
                           const PanelOrder& order, Paths paths) {
  constexpr Index least_points = 500;
  return paths == Paths::either && samples.used_count() >= least_points &&
         std::max(knots[x_axis].order(), knots[y_axis].order()) <= kernels::series_terms &&
         samples.reduction_for(coefficient_count(knots)) == kernels::Reduction::reflections &&
         !has_hole(knots, order);
}

std::optional<std::vector<double>> rehearse(const Samples& samples, const ColumnLayout& layout,
                                            std::span<const Panel> panels) {
  constexpr Index per_panel = 48;
  constexpr Index per_corner = 4 * per_panel;  // where a B-spline has only one panel to fix it
  const Index panel_count = std::ssize(panels);
  std::vector<double> level = level_spline(samples, layout.knots());
  if (samples.size() < std::max<Index>(20'000, 12 * per_panel * panel_count)) return level;
  const Index per_strip = layout.knots()[y_axis].interval_count();
  Buffer<ShortIndex> chosen(per_panel * panel_count + 4 * per_corner);
  std::span<ShortIndex> room = chosen.span();
  std::vector<Panel> thinned;
  thinned.reserve(panel_count);
  std::uint32_t phase = 0;
  for (Index p = 0; p < panel_count; ++p) {
    const bool is_corner =
        p == 0 || p == per_strip - 1 || p == panel_count - per_strip || p == panel_count - 1;
    const Index size = std::ssize(panels[p].points);
    const Index count = std::min(size, is_corner ? per_corner : per_panel);
    for (Index i = 0; i < count; ++i, phase += golden_step) {
      const Range part = {size * i / count, size * (i + 1) / count};
      room[i] = panels[p].points[part.first + (part.size() * phase >> 32)];
    }
    thinned.push_back({room.first(count), panels[p].sides, {}});
    room = room.subspan(count);
  }
  NormalEquations equations =
      MomentGrid(samples, layout.knots(), thinned, level).equations(layout, layout.bandwidth());
  std::optional<BandSolution> fit =
      solve_if_safe(equations, level, layout, RankRule::against_largest(0), Precision::full);
  if (!fit) return std::nullopt;

  // Errors are in proportion to the step, so a fit that swings beyond the data is no place to
  // start.
  constexpr double tame = 4;  // beside data that are scaled to near 1
  return all_within(fit->x, {-tame, tame}) ? layout.to_coefficients(std::move(fit->x)) : level;
}

// No scaled pivot is less than the least eigenvalue, so a small one ends the attempt early.
std::optional<BandSolution> solve_if_safe(NormalEquations& equations, std::span<const double> start,
                                          const ColumnLayout& layout, const RankRule& rule,
                                          Precision precision) {
  auto& [matrix, step, scales] = equations;
  if (!factor_by_cholesky(matrix, scales, least_safe_eigenvalue)) return std::nullopt;
  const double least_pivot = pivot_margin * rule.threshold(matrix, precision);
  for (Index k = 0; k < matrix.size(); ++k) {
    if (!(matrix.diagonal(k) > least_pivot)) return std::nullopt;
  }
  const double eigenvalue = solve_and_estimate(matrix, step, scales, uneven_chessboard(layout));
  if (!(eigenvalue >= least_safe_eigenvalue)) return std::nullopt;
  std::vector<double> x(step.size());
  std::ranges::transform(step, start, x.begin(), std::plus());
  return BandSolution{std::move(x), rule.measures(matrix), matrix.size()};
}

}  // namespace knotwork
