// The choice between the two paths to a least-squares solution. Cholesky's factor of the Gram
// matrix is the triangle that orthogonal reduction gives, for far less work, but it squares the
// condition. So it is kept only on evidence that little was lost. doc/methods.md has the bound.
#pragma once

#include <optional>

#include "fit/policy.h"
#include "fit/scattered/column_layout.h"
#include "fit/scattered/normal_equations.h"
#include "fit/scattered/rank_rule.h"
#include "fit/scattered/samples.h"
#include "function/spline/panels.h"

namespace knotwork {

/// Whether the degrees, the weights and the number of points allow Cholesky for any part of a fit.
bool can_use_moments(const Samples& samples, const PerAxis<KnotsView>& knots, Paths paths);

/// Whether to try it for the whole. This looks only at counts, and only spares the time of attempts
/// that would fail or gain nothing.
bool is_cholesky_promising(const Samples& samples, const PerAxis<KnotsView>& knots,
                           const PanelOrder& order, Paths paths);

/// Decides between the paths. Returns `start`, which is in column order, plus the solution of the
/// equations. It leaves the factor in their matrix, and that step in their right-hand side. The
/// residual is for the caller to measure. Returns nothing if the orthogonal path must be taken.
std::optional<BandSolution> solve_if_safe(NormalEquations& equations, std::span<const double> start,
                                          const ColumnLayout& layout, const RankRule& rule,
                                          Precision precision);

}  // namespace knotwork
