// Bicubic smoothing of a grid with automatic knots, after P. Dierckx, SIAM J. Numer. Anal. 19
// (1982) 1286-1304. doc/methods.md lists the rules.
#pragma once

#include <optional>

#include "fit/smoothing.h"
#include "function/spline/surface.h"

namespace knotwork {

/// What the search remembers from one round to the next, to size its batches of knots.
struct BatchHistory {
  PerAxis<Index> added = {};  ///< The size of each axis's last batch.
  PerAxis<double> gain = {};  ///< The fall in the residual that followed it.
  std::optional<Axis> last_axis;
  double previous_residual = 0;  ///< Before the last batch.
};

struct GridSmoothingRequest {
  Coordinates lines;
  std::span<const double> values;
  PerAxis<Index> most_knots;
  double s;  ///< Positive.

  /// For a warm start. Knots or a history that no search could have left are ignored.
  Coordinates starting_knots = {};
  BatchHistory history = {};
};

struct GridSmoothing {
  SmoothingOutcome outcome;
  Surface surface;
  double residual;
  double polynomial_residual;
  BatchHistory history;
};

GridSmoothing smooth_grid(const GridSmoothingRequest& request);

}  // namespace knotwork
