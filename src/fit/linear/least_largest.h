// The minimax fit: with residuals r = b - A x, minimise max |r_i|. The method is Stiefel's
// exchange, which is the simplex method on the dual problem, started as by I. Barrodale and C.
// Phillips (ACM TOMS 1, 1975).
//
// A reference is a set of rank + 1 equations with signs s_k. Its levelled point solves
// s_k r_k = h. Its weights w_k >= 0 satisfy
//
//   sum of w_k s_k a_k = 0,   sum of w_k = 1,
//
// where a_k is a row of A. So the sum of w_k s_k r_k is h for every x, and no x can do better than
// h. The equation with the largest residual enters, and the one whose weight first falls to zero
// leaves. That raises h, until no residual exceeds it.
#pragma once

#include "fit/linear/equations.h"

namespace knotwork {

/// For equations without constraints.
LinearSolution fit_least_largest(const Equations& equations);

}  // namespace knotwork
