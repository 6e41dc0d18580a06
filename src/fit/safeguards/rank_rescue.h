// Least squares and smoothing on scattered data, with our safeguards around them.
//
// The rank rule looks at one diagonal element at a time. The rows that it keeps can be nearly
// dependent all the same. The coefficients are then huge, and the elements that it dropped make the
// fit far worse than least squares. Such a solution is replaced by the x that minimises
//     |A x - b|^2 + t^2 |x - x0|^2,
// where t is the rule's own threshold, and x0 is the mean of the data or their polynomial fit.
// That x cannot fit worse than x0. The rank and the diagonal remain those of the rule.
#pragma once

#include "fit/policy.h"
#include "fit/scattered/knot_search.h"

namespace knotwork {

/// What a fit must do at least as well as.
enum class Baseline { mean, polynomial };

/// As solve_least_squares(), in the units of the data.
ScatteredFit fit_least_squares(const Samples& samples, const ColumnLayout& layout,
                               const PanelOrder& order, const RankRule& rule, Baseline baseline,
                               const Policy& policy);

/// Its baseline is the polynomial.
ScatteredSmoothing smooth_scattered(const Samples& samples,
                                    const ScatteredSmoothingRequest& request, const Policy& policy);

}  // namespace knotwork
