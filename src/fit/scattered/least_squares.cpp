#include "fit/scattered/least_squares.h"

#include "fit/scattered/rescue.h"
#include "fit/scattered/strip_folding.h"

namespace knotwork {
namespace {

/// Strips are taken a few at a time, so that their triangles need only some bytes a point.
Index strips_per_wave(const Samples& samples, const ColumnLayout& layout) {
  constexpr Index points_per_stored_panel = 300;
  return std::max<Index>(8, samples.size() / points_per_stored_panel / layout.fast().basis_count());
}

BandTriangle reduce(const Samples& samples, const ColumnLayout& layout, const PanelOrder& order,
                    Reduction reduction) {
  BandTriangle triangle(layout.size(), layout.bandwidth());
  const Index strip_count = layout.slow().interval_count();
  const Index length = layout.fast().interval_count();
  const Index waves = std::max<Index>(1, strip_count / strips_per_wave(samples, layout));
  std::vector<Panel> panels(divide_up(strip_count, waves) * length);
  std::vector<Panel*> in_use;

  for (Index wave = 0; wave < waves; ++wave) {
    const Range strips = share(strip_count, waves, wave);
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
    reduce_panels(samples, layout.degrees(), in_use, reduction);
    fold_strips(triangle, layout, strips, panel_at, reduction);
  }
  return triangle;
}

/// Deciding the rank uses up the triangle. The rare fit that needs it again reduces the data again,
/// which spares all the others a copy.
BandSolution solve_soundly(const Samples& samples, const ColumnLayout& layout,
                           const PanelOrder& order, const RankRule& rule) {
  const Reduction reduction = samples.reduction_for(layout.size());
  BandSolution solution = rule.solve(reduce(samples, layout, order, reduction));
  if (solution.doubtful && reduction == Reduction::reflections) {
    solution = rule.solve(reduce(samples, layout, order, Reduction::rotations));
  }
  if (is_far_worse(solution.residual, solution.least_residual, samples)) {
    rescue(solution, reduce(samples, layout, order, reduction), rule, samples);
  }
  return solution;
}

PolynomialFit fit_polynomial(const Samples& samples, const ColumnLayout& layout,
                             const RankRule& rule) {
  const auto [x, y] = layout.knots();
  const PerAxis<Knots> knots = make_knots({x.domain(), y.domain()}, layout.degrees());
  const auto one_panel = ColumnLayout::narrowest(views(knots), x_axis);
  BandSolution solution = solve_soundly(samples, one_panel, PanelOrder(samples.points(), {}), rule);
  return {one_panel.to_coefficients(std::move(solution.x)), solution.residual};
}

}  // namespace

void ScatteredFit::restore_units(const Samples& samples) {
  const double factor = samples.value_scale().inverse();
  for (double& coefficient : coefficients) coefficient *= factor;
  residual = samples.residual_scale().undo_on_square(residual);
}

ScatteredFit fit_least_squares(const Samples& samples, const ColumnLayout& layout,
                               const PanelOrder& order, const RankRule& rule, Floor floor) {
  assert(order.panel_count() == layout.slow().interval_count() * layout.fast().interval_count());
  BandSolution solution = solve_soundly(samples, layout, order, rule);
  // The least residual is under the polynomial's, so a fit that all but reaches it needs no test.
  if (floor == Floor::polynomial &&
      !(solution.residual <= (1 + 1e-3) * solution.least_residual + samples.rounding_level())) {
    const PolynomialFit polynomial = fit_polynomial(samples, layout, rule);
    if (is_worse_than(polynomial, solution.residual)) {
      const BandTriangle triangle =
          reduce(samples, layout, order, samples.reduction_for(layout.size()));
      solution.x = solve_near(polynomial, triangle, layout, rule);
      solution.residual = triangle.residual_of(solution.x);
    }
  }
  ScatteredFit fit = ScatteredFit::from(std::move(solution), layout);
  fit.restore_units(samples);
  return fit;
}

}  // namespace knotwork
