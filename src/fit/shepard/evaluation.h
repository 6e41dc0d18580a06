#pragma once

#include <optional>

#include "base/caller_array.h"
#include "fit/shepard/places.h"

namespace knotwork {

/// As the caller holds it, with the arrays of a ShepardLayout. They may be damaged.
struct Shepard {
  Places nodes;
  const double* f;
  CallerIntegers integers;
  const double* reals;
};

struct ShepardOutcome {
  std::optional<Index> damaged_integer;
  std::optional<Index> damaged_real;
  std::optional<Index> first_unreached;  ///< Which gets the quadratic of the nearest node.
};

/// Stores the value and then the gradient, for each point in turn. They may not be finite.
ShepardOutcome evaluate_shepard(const Shepard& shepard, const Places& points, double* results);

/// For the terms of fit_with_one_radius(). Nothing if no node is within the radius.
std::optional<double> evaluate_with_one_radius(const Places& nodes, const double* f,
                                               const double* terms, double radius,
                                               std::array<double, 2> p);

}  // namespace knotwork
