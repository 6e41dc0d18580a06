// Two surfaces through values at the nodes of a mesh.
#pragma once

#include <optional>
#include <span>

#include "fit/triangles/location.h"

namespace knotwork {

/// What was met on the way to some values, which may also have overflowed.
struct MeshOutcome {
  std::optional<Index> damaged_entry;
  std::optional<Index> first_outside;
};

/// Flat on each triangle. Outside the hull it is the value at the nearer end of the nearest edge.
MeshOutcome evaluate_linear(const Mesh& mesh, CallerReals f, std::span<const double> x,
                            std::span<const double> y, double* values);

/// Clough and Tocher's three cubics on each triangle, whose slope across an edge is linear along
/// it. Outside the hull it goes on from the nearest point, with the gradient there.
MeshOutcome evaluate_cubic(const Mesh& mesh, CallerReals f, CallerReals gradients, Point p,
                           double& value);

}  // namespace knotwork
