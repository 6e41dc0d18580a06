#pragma once

#include "fit/triangles/delaunay.h"

namespace knotwork {

/// The x and y derivative at each node in turn, by the global method of R. J. Renka and A. K.
/// Cline, Rocky Mountain J. Math. 14 (1984) 223-237: they make the cubics along the edges bend
/// least. They are not all finite if they overflow.
Buffer<double> estimate_gradients(std::span<const double> x, std::span<const double> y,
                                  std::span<const double> f, const NeighbourLists& lists);

}  // namespace knotwork
