// Cubic smoothing of a curve with automatic knots, after P. Dierckx, J. Comput. Appl. Math. 1
// (1975) 165-184. doc/methods.md lists the rules.
#pragma once

#include "fit/curve/curve_data.h"
#include "fit/smoothing.h"
#include "function/spline/curve.h"

namespace knotwork {

/// What the search remembers from one round to the next, to size its batches of knots.
struct LastBatch {
  Index size = 0;
  double residual_before = 0;
};

struct CurveSmoothingRequest {
  CurveData data;  ///< Four or more points, with distinct abscissae.
  Index most_knots;
  double s;  ///< Positive.
  BatchRule rule;

  /// For a warm start. Knots or a batch that no search could have left are ignored.
  std::span<const double> starting_knots = {};
  LastBatch last_batch = {};
};

struct CurveSmoothing {
  SmoothingOutcome outcome;
  Curve curve;
  double residual;
  double polynomial_residual;
  LastBatch last_batch;
};

CurveSmoothing smooth_curve(const CurveSmoothingRequest& request);

}  // namespace knotwork
