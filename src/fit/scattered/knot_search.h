// Smoothing of scattered data with automatic knots, after P. Dierckx, "An algorithm for surface
// fitting with spline functions", IMA J. Numer. Anal. 1 (1981). doc/methods.md lists the rules.
//
// Minimise the sum of squared jumps of the highest derivatives across the interior knots
// (roughness.h), subject to F = sum over the points of (w_r (f_r - s(x_r, y_r)))^2 <= S.
#pragma once

#include "fit/scattered/least_squares.h"
#include "fit/smoothing.h"

namespace knotwork {

struct ScatteredSmoothingRequest {
  PerAxis<Interval> domain;
  PerAxis<int> degrees;
  PerAxis<Index> most_knots;
  double s;
  double rank_epsilon;  ///< For RankRule::against_largest.

  /// The interior knots of a warm start, strictly increasing and strictly inside the domain.
  Coordinates starting_knots = {};

  /// Each knot is rounded as it is chosen, so that the caller can store the spline that is fitted.
  Precision knot_precision = Precision::full;

  /// Asked about each rank-deficient system of this size and bandwidth. False ends the search.
  FunctionRef<bool(Index size, Index bandwidth)> permits_deficiency;
};

struct ScatteredSmoothing {
  SmoothingOutcome outcome;
  PerAxis<Knots> knots;
  ScatteredFit fit;
  double polynomial_residual;
};

/// `review` sees the polynomial, each penalised trial, and the last least-squares fit of a search
/// that can add no more knots.
ScatteredSmoothing search_for_knots(const Samples& samples,
                                    const ScatteredSmoothingRequest& request, SolutionReview review,
                                    ParameterSearch::Recovery recover, Paths paths);

}  // namespace knotwork
