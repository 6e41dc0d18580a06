// Interpolation on triangles. TRIANG and GRADS are public: see doc/stored-data.md.
#pragma once

#include "abi/common/checks.h"
#include "fit/triangles/location.h"

namespace knotwork::abi {

Status triangulate_nodes(Count count, const double* x, const double* y, Integer* triang);

Status interpolate_on_triangles(Index m, const double* x, const double* y, const double* f,
                                Integer* triang, double* grads);

Status evaluate_on_flat_triangles(const Mesh& mesh, const double* f, Index m, const double* px,
                                  const double* py, double* pf);

Status evaluate_on_cubic_triangles(const Mesh& mesh, CallerReals f, CallerReals grads, Point p,
                                   double* pf);

}  // namespace knotwork::abi
