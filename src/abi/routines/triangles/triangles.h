// Interpolation on triangles.
#pragma once

#include "abi/common/checks.h"
#include "abi/stored/triang.h"

namespace knotwork::abi {

Status triangulate_nodes(Count count, const double* x, const double* y, Integer* triang);

Status interpolate_on_triangles(Index m, const double* x, const double* y, const double* f,
                                Integer* triang, double* grads);

Status evaluate_on_flat_triangles(const StoredMesh<double>& mesh, const double* f, Index m,
                                  const double* px, const double* py, double* pf);

/// `Stored` is double, or the caller's own type of real.
template <class Stored>
Status evaluate_on_cubic_triangles(const StoredMesh<Stored>& mesh, const Stored* f,
                                   const Stored* grads, Point p, double* pf);

}  // namespace knotwork::abi
