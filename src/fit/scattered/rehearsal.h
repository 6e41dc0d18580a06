// A fit of a few of the points, made before the Cholesky path reads them all. It only spares time:
// solve_if_safe() still judges the whole.
#pragma once

#include <optional>
#include <vector>

#include "fit/scattered/column_layout.h"
#include "fit/scattered/panel_reduction.h"
#include "linalg/scans.h"

namespace knotwork {

/// The coefficients of a spline to start from, or nothing if Cholesky should not be tried after
/// all. That finds out tracks, which leave no hole. Where the panels are crowded, the start is near
/// the answer.
std::optional<std::vector<double>> rehearse(const Samples& samples, const ColumnLayout& layout,
                                            std::span<const Panel> panels);

/// Errors are in proportion to the step, so a fit that swings beyond the data is no place to start.
inline bool is_tame(std::span<const double> coefficients) {
  return all_within(coefficients, {-4, 4});  // the data are scaled to near 1
}

}  // namespace knotwork
