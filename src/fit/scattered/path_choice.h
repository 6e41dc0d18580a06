// The choice between the two paths to a least-squares solution. Cholesky's factor of the Gram
// matrix is the triangle that orthogonal reduction gives, for far less work, but it squares the
// condition. So it is kept only on evidence that little was lost. doc/methods.md has the bound.
#pragma once

#include <optional>

#include "fit/policy.h"
#include "fit/scattered/column_layout.h"
#include "fit/scattered/normal_equations.h"
#include "fit/scattered/panel_reduction.h"
#include "fit/scattered/rank_rule.h"
#include "function/spline/panels.h"

namespace knotwork {

/// Whether to try Cholesky at all. This looks only at counts, and only spares the time of attempts
/// that would fail or gain nothing.
bool is_cholesky_promising(const Samples& samples, const PerAxis<KnotsView>& knots,
                           const PanelOrder& order, Paths paths);

/// Whether a few points from each panel pass the test of solve_if_safe(). It is not tried unless
/// the panels are so crowded that it costs little. It finds out tracks, which leave no panel empty.
bool passes_rehearsal(const Samples& samples, const ColumnLayout& layout,
                      std::span<const Panel> panels);

/// Decides between the paths. Returns `start`, which is in column order, plus the solution of the
/// equations, and leaves the factor in their matrix. The residual is left for the caller to
/// measure. Returns nothing if the orthogonal path must be taken.
std::optional<BandSolution> solve_if_safe(NormalEquations& equations, std::span<const double> start,
                                          const ColumnLayout& layout, const RankRule& rule,
                                          Precision precision);

}  // namespace knotwork
