// The mean of the nodes' quadratics at a point, with weights (1/r - 1/R)^2 for a node at distance r
// whose radius is R.
#pragma once

#include "kernels/shapes.h"

namespace knotwork::kernels {

/// It reaches a point unless their squared distance is at least `square_radius`. So a distance that
/// is NaN is let through, and shows in the result.
struct Contributor {
  const double* place;
  double f;
  double square_radius;
  double per_radius;
  const double* terms;  ///< In the order of fit/shepard/places.h.
};

/// Up to `group` points. Each array is of rows of `group` numbers, with a column for each point.
struct BlendedPoints {
  Index dimension;
  Index count;
  const double* coordinates;  ///< A row for each axis, with every column filled.
  double* results;  ///< The values, a row for each derivative, and how many nodes reach the points.
  double* scratch;  ///< Four rows for each axis, aligned for vectors.
};

struct ShepardKernels {
  /// From one or more nodes. Those that do not reach a point change no bit of its results.
  void (*blend)(const Contributor* nodes, Index count, const BlendedPoints& points);
};

}  // namespace knotwork::kernels
