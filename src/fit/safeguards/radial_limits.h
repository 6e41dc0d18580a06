// The two-stage fit, with limits on the values of its local radial or hybrid fits.
//
// A local fit has n points, whose values span a range r, and a cubic leaves an rms residual e.
// All the data span R. With q = r / e, its samples may pass the local values by r q / 50, and all
// the values by R q / 200. Both multiples are kept between 0.4 and 4, and the first is at least
// min(160 / n^2, 4). A sample more than 0.4 R beyond the data must also be within 0.1 R of the
// range of the cubic's samples. Points that lie on a polynomial may always follow it. If a sample
// is out of bounds, a hybrid fit starts again from degree 0. Then we halve the number of knots
// until none is.
#pragma once

#include "fit/policy.h"
#include "fit/two_stage/two_stage.h"

namespace knotwork {

/// As run_two_stages().
Buffer<double> fit_two_stage(const CellGrid& grid, const Coordinates& points,
                             std::span<const double> f, const LocalRules& rules, bool averaged,
                             const Policy& policy);

}  // namespace knotwork
