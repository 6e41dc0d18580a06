// Builds the interpolant of function/shepard/interpolant.h, by the method of R. J. Renka, ACM
// Trans. Math. Software 14 (1988) 139-148, or the earlier one of R. Franke and G. Nielson, Int. J.
// Numer. Methods Eng. 15 (1980) 1691-1704. Both need finite data whose squared distances do not
// overflow.
#pragma once

#include <optional>

#include "base/precision.h"
#include "fit/shepard/nodal_fit.h"

namespace knotwork {

/// The first three members are faults. After any of them, the others mean nothing.
struct ShepardFit {
  std::optional<std::array<Index, 2>> coincident;  ///< Two nodes whose squared distance is zero.
  bool is_flat = false;                            ///< The nodes lie on a hyperplane.
  bool overflows = false;

  /// From Renka's method, as the view `Shepard` describes them.
  Buffer<std::int32_t> numbers;
  std::vector<std::int32_t> boxes;
  std::vector<double> rulers;

  Index fewest_neighbours = 0;  ///< From Franke and Nielson's: the fewest within any node's radius.
};

/// Renka's method, in which each node has its own radii. Unless there is a fault, it stores the
/// nodes' records in the tree's order.
ShepardFit fit_shepard(const Places& nodes, const double* f, const ShepardCounts& counts,
                       Precision precision, double* records);

/// Franke and Nielson's method, in which each quadratic is fitted to the nodes within `radius`.
/// Unless there is a fault, it stores each node's coefficients, in the given order of the nodes.
ShepardFit fit_with_one_radius(const Places& nodes, const double* f, double radius,
                               Precision precision, double* output);

}  // namespace knotwork
