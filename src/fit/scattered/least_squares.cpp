#include "fit/scattered/least_squares.h"

#include "fit/scattered/crowded_panels.h"
#include "fit/scattered/moment_grid.h"
#include "fit/scattered/path_choice.h"
#include "fit/scattered/rehearsal.h"
#include "fit/scattered/strip_folding.h"

namespace knotwork {
namespace {

/// Strips are taken in batches, so that their triangles need only some bytes a point.
Index strips_per_batch(const Samples& samples, const ColumnLayout& layout) {
  constexpr Index points_per_stored_panel = 300;
  return std::max<Index>(8, samples.size() / points_per_stored_panel / layout.fast().basis_count());
}

struct ReducedProblem {
  BandTriangle triangle;
  bool used_cholesky;  ///< For some crowded panel.
};

ReducedProblem reduce(const Samples& samples, const ColumnLayout& layout, const PanelOrder& order,
                      Reduction reduction, Paths paths) {
  const bool tries_cholesky = can_use_moments(samples, layout.knots(), paths);
  bool used_cholesky = false;
  BandTriangle triangle(layout.size(), layout.bandwidth());
  const Index strip_count = layout.slow().interval_count();
  const Index length = layout.fast().interval_count();
  const Index batches = std::max<Index>(1, strip_count / strips_per_batch(samples, layout));
  std::vector<Panel> panels(divide_up(strip_count, batches) * length);
  std::vector<Panel*> in_use;

  for (Index batch = 0; batch < batches; ++batch) {
    const Range strips = share(strip_count, batches, batch);
    const auto panel_at = [&](Index strip, Index position) -> Panel& {
      return panels[(strip - strips.first) * length + position];
    };
    in_use.clear();
    for (Index strip = strips.first; strip < strips.end; ++strip) {
      for (Index position = 0; position < length; ++position) {
        Panel& panel = panel_at(strip, position);
        panel.points = order.points(layout.panel(strip, position));
        panel.sides[layout.slow_axis()] = layout.slow().interval(strip);
        panel.sides[other(layout.slow_axis())] = layout.fast().interval(position);
        in_use.push_back(&panel);
      }
    }
    if (tries_cholesky && reduce_crowded_panels(samples, layout.degrees(), in_use))
      used_cholesky = true;
    reduce_panels(samples, layout.degrees(), in_use, reduction);
    fold_strips(triangle, layout, strips, panel_at, reduction);
  }
  return {std::move(triangle), used_cholesky};
}

std::optional<BandSolution> solve_by_moments(const Samples& samples, const ColumnLayout& layout,
                                             const PanelOrder& order, const RankRule& rule) {
  const std::vector<Panel> panels = make_panels(layout.knots(), order);
  std::optional<std::vector<double>> start = rehearse(samples, layout, panels);
  if (!start) return std::nullopt;
  const MomentGrid grid(samples, layout.knots(), panels, std::move(*start));
  NormalEquations equations = grid.equations(layout, layout.bandwidth());
  const std::vector<double> rhs = equations.rhs;
  std::optional<BandSolution> solution = solve_if_safe(
      equations, layout.to_columns(grid.coefficients()), layout, rule, samples.precision());
  if (!solution) return std::nullopt;
  const std::optional<double> residual = residual_after_step(grid.residual(), rhs, equations);
  solution->residual = residual ? *residual : grid.residual_of(layout.to_coefficients(solution->x));
  solution->least_residual = solution->residual;
  return solution;
}

}  // namespace

void ScatteredFit::restore_units(const Samples& samples) {
  const double factor = samples.value_scale().inverse();
  for (double& coefficient : coefficients) coefficient *= factor;
  residual = samples.residual_scale().undo_on_square(residual);
}

// Deciding the rank uses up the triangle. The rare fit that needs it again reduces the data again,
// which spares all the others a copy.
ScatteredFit solve_least_squares(const Samples& samples, const ColumnLayout& layout,
                                 const PanelOrder& order, const RankRule& rule,
                                 SolutionReview review, Paths paths) {
  assert(order.panel_count() == layout.slow().interval_count() * layout.fast().interval_count());
  const Reduction reduction = samples.reduction_for(layout.size());
  const auto triangle = [&] { return reduce(samples, layout, order, reduction, paths).triangle; };
  std::optional<BandSolution> solution;
  if (is_cholesky_promising(samples, layout.knots(), order, paths)) {
    solution = solve_by_moments(samples, layout, order, rule);
  }
  PathsTaken taken = {.cholesky = solution.has_value(), .orthogonal = !solution};
  if (!solution) {
    ReducedProblem reduced = reduce(samples, layout, order, reduction, paths);
    taken.cholesky = reduced.used_cholesky;
    solution = rule.solve(std::move(reduced.triangle));
  }
  if (needs_rotations(*solution, reduction)) {
    taken.cholesky = false;
    solution = rule.solve(
        reduce(samples, layout, order, Reduction::rotations, Paths::orthogonal).triangle);
  }
  finish_solution(*solution, {samples, layout, rule, triangle}, review);
  ScatteredFit fit = ScatteredFit::from(std::move(*solution), layout);
  fit.paths = taken;
  return fit;
}

}  // namespace knotwork
