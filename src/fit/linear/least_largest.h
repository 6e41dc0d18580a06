// The least largest residual, by Stiefel's exchange method. It is the simplex method on the dual
// problem, started as by I. Barrodale and C. Phillips (ACM TOMS 1, 1975).
//
// A reference of rank + 1 equations has residuals of one size h and of given signs. Its weights
// make the signed rows sum to zero, so no x can do better than h. The worst equation then comes in,
// and the one whose weight first falls to zero goes out.
#pragma once

#include "fit/linear/equations.h"

namespace knotwork {

LinearSolution fit_least_largest(const Equations& equations);

}  // namespace knotwork
