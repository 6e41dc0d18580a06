// Shepard's method as modified by R. J. Renka, ACM Trans. Math. Software 14 (1988) 139-148, and
// before him by R. Franke and G. Nielson, Int. J. Numer. Methods Eng. 15 (1980) 1691-1704.
#pragma once

#include <optional>

#include "base/precision.h"
#include "fit/shepard/nodal_fit.h"

namespace knotwork {

/// The first three are faults, after which the rest mean nothing.
struct ShepardFit {
  std::optional<std::array<Index, 2>> coincident;  ///< Nodes whose squared distance is zero.
  bool is_flat = false;
  bool overflows = false;
  Buffer<std::int32_t> integers;
  Index fewest_neighbours = 0;  ///< With one radius for all.
};

/// Both need finite nodes whose squared distances do not overflow, and store their reals unless
/// there is a fault. This one gives a ShepardLayout.
ShepardFit fit_shepard(const Places& nodes, const double* f, const ShepardCounts& counts,
                       Precision precision, double* output);

/// The reals are each node's terms, in the caller's order.
ShepardFit fit_with_one_radius(const Places& nodes, const double* f, double radius, double* output);

/// The greatest distance between points of the plane.
double diameter(const Places& nodes);

}  // namespace knotwork
