// A spline curve and its derivatives at many points.
#pragma once

#include <optional>

#include "function/spline/curve.h"

namespace knotwork {

/// A point's location is the number of the knot that starts its interval, counted from 1. With n
/// knots it is 0 below the domain, n - 3 at its upper end, and n above it.
template <class Location>
struct CurveQuery {
  std::span<const double> x;
  Location* locations;
  bool are_located;  ///< Otherwise the locations are results.
  Side side;
};

/// The points that lie outside the domain, or whose given location is no interval.
struct Skipped {
  Index count;
  Index first;
};

/// For 32-bit or 64-bit locations. Stores and returns nothing if a result is not finite.
template <class Location>
std::optional<Skipped> evaluate_points(const CurveView& curve, const CurveQuery<Location>& query,
                                       const kernels::Derivatives& results);

}  // namespace knotwork
