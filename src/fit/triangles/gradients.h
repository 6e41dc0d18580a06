// Gradients at the nodes of a triangulation, by the global method of R. J. Renka and A. K. Cline,
// Rocky Mountain J. Math. 14 (1984) 223-237.
//
// The values f and gradients g at the ends of each edge define a cubic c along it. The method seeks
// the g that minimise the sum over the edges of the integral of (c'')^2. With its neighbours j held
// fixed, and e = p_j - p_k, the best g_k minimises
//
//   sum over j of (g_k . e - 3/2 (f_j - f_k) + 1/2 g_j . e)^2 / |e|^3.
//
// A fixed number of Gauss-Seidel sweeps solves that for each node in turn.
//
// The edge between twins (geometry/resolution.h) would outweigh all the others, though its slope is
// mere rounding error. So twins are merged, and share the gradient of the merged node.
#pragma once

#include "base/precision.h"
#include "geometry/delaunay.h"

namespace knotwork {

/// Returns the x and y derivatives at each node in turn. They may have overflowed.
Buffer<double> estimate_gradients(std::span<const double> x, std::span<const double> y,
                                  std::span<const double> f, const NeighbourLists& lists,
                                  Precision precision);

}  // namespace knotwork
