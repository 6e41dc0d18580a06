// The nested rules of 1, 3, 7, ..., 255 points of T. N. L. Patterson (Math. Comp. 22, 1968). Each
// keeps the points of the one before, and the rule of n points is exact to degree (3n + 1) / 2.
#pragma once

#include "companions/methods/adaptive.h"

namespace knotwork::companions {

/// Applies the rules in turn to the whole range, until two agree to the relative tolerance. If they
/// converge slowly or not at all, the range is halved adaptively. At most `most_values` values of f
/// are taken, and the outcome piece_limit says that they were too few.
Integral integrate_by_patterson(Integrand f, double a, double b, double relative, Index most_values,
                                Precision precision);

}  // namespace knotwork::companions
