// Shepard's method as modified by R. J. Renka, ACM Trans. Math. Software 14 (1988) 139-148, and
// before him by R. Franke and G. Nielson, Int. J. Numer. Methods Eng. 15 (1980) 1691-1704.
#pragma once

#include <optional>

#include "base/precision.h"
#include "fit/shepard/nodal_fit.h"

namespace knotwork {

/// The arrays mean nothing if there is a fault. They are not all finite after an overflow.
struct ShepardFit {
  std::optional<std::array<Index, 2>> coincident;  ///< Nodes whose squared distance is zero.
  bool is_flat = false;
  Buffer<std::int32_t> integers;
  Buffer<double> reals;
  Index fewest_neighbours = 0;  ///< With one radius for all.
};

/// Both need finite nodes whose squared distances do not overflow. This gives a ShepardLayout.
ShepardFit fit_shepard(const Places& nodes, const double* f, const ShepardCounts& counts,
                       Precision precision);

/// The reals are each node's terms, in the caller's order.
ShepardFit fit_with_one_radius(const Places& nodes, const double* f, double radius);

/// The greatest distance between points of the plane.
double diameter(const Places& nodes);

}  // namespace knotwork
