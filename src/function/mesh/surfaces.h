// Two surfaces that interpolate values f at the nodes of a triangulation.
#pragma once

#include <optional>

#include "geometry/mesh_walk.h"
#include "geometry/places.h"

namespace knotwork {

/// The values are meaningless if the mesh is damaged. Otherwise they may still have overflowed.
struct MeshOutcome {
  std::optional<Index> damaged_entry;  ///< The position in the mesh's lists where a search failed.
  std::optional<Index> first_outside;  ///< The first point that lies outside the hull.
};

/// The surface that is linear on each triangle, at one or more finite points. Outside the hull it
/// takes the value at the nearer end of the nearest edge.
MeshOutcome evaluate_linear(const Mesh<double>& mesh, const double* f, const Places& points,
                            double* values);

/// Clough and Tocher's C1 surface, at a finite point. `gradients` has the x and y derivatives at
/// each node in turn. Outside the hull it is extrapolated linearly from the nearest point of the
/// hull.
template <class Real>
MeshOutcome evaluate_cubic(const Mesh<Real>& mesh, const Real* f, const Real* gradients, Point p,
                           double& value);

}  // namespace knotwork
