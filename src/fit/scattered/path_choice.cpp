#include "fit/scattered/path_choice.h"

#include "base/golden_step.h"
#include "linalg/band_cholesky.h"

namespace knotwork {
namespace {

/// Of the Gram matrix, once scaled by NormalEquations::scales. The relative errors of the pivots
/// and of the step are about a rounding unit divided by that matrix's least eigenvalue.
constexpr double least_safe_eigenvalue = 4e-6;

/// Every pivot must be this many times the rank rule's threshold.
constexpr double pivot_margin = 4;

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

bool can_use_moments(const Samples& samples, const PerAxis<KnotsView>& knots, Paths paths) {
  constexpr Index least_points = 500;
  return paths == Paths::either && samples.used_count() >= least_points &&
         std::max(knots[x_axis].order(), knots[y_axis].order()) <= kernels::series_terms &&
         samples.reduction_for(coefficient_count(knots)) == kernels::Reduction::reflections;
}

bool is_cholesky_promising(const Samples& samples, const PerAxis<KnotsView>& knots,
                           const PanelOrder& order, Paths paths) {
  return can_use_moments(samples, knots, paths) && !has_hole(knots, order);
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
