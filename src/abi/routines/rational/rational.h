// Continued fractions and Pade approximants.
#pragma once

#include "abi/common/checks.h"

namespace knotwork::abi {

Status interpolate_by_fraction(Index n, const double* x, const double* f, Integer* m, double* a,
                               double* u);
Status evaluate_fraction(Index m, const double* a, const double* u, double x, double* f);

Status check_pade_sizes(Index ia, Index ib);

/// The sizes must have passed check_pade_sizes().
Status find_pade(Index ia, Index ib, const double* c, double* a, double* b);

Status evaluate_quotient(const double* a, Index ia, const double* b, Index ib, double x,
                         double* ans);

}  // namespace knotwork::abi
