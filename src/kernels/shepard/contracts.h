// Shepard's weighted mean of the nodes' quadratics, and its gradient. A node at distance r, with
// radius of influence R, has weight (1/r - 1/R)^2 if r < R.
#pragma once

#include "kernels/shapes.h"

namespace knotwork::kernels {

/// A node. It reaches a point unless their squared distance is at least `square_radius`, so that a
/// NaN distance is not skipped but shows in the result.
struct Contributor {
  const double* place;
  double f;
  double square_radius;
  double per_radius;    ///< 1/R.
  const double* terms;  ///< In the order of function/shepard/interpolant.h.
};

/// Up to `group` points. Each array consists of rows of `group` numbers, with a column for each
/// point.
struct BlendedPoints {
  Index dimension;
  Index count;
  const double* coordinates;  ///< A row for each axis, with every column filled.
  double* results;  ///< The values, a row for each derivative, and how many nodes reach the points.
  double* scratch;  ///< Four rows for each axis, aligned for vectors.
};

struct ShepardKernels {
  /// It needs one or more nodes. Those that do not reach a point change no bit of its results.
  void (*blend)(const Contributor* nodes, Index count, const BlendedPoints& points);
};

}  // namespace knotwork::kernels
