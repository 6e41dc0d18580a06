// Franke and Nielson's Shepard method, in which all the nodes share their radii.
#pragma once

#include "abi/routines/shepard/nodes.h"

namespace knotwork::abi {

Status build_with_one_radius(const NamedPlaces& nodes, const double* f, double* rnw, double* rnq,
                             const Integer* nw, const Integer* nq, double* fnodes, Integer* minnq);

Status value_with_one_radius(const NamedPlaces& nodes, const double* f, double rnw,
                             const double* fnodes, double px, double py, double* pf);

}  // namespace knotwork::abi
