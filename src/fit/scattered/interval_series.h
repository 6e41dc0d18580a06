// The B-splines of an interval, and their products, as Chebyshev series. Degrees go up to 3.
#pragma once

#include <vector>

#include "function/spline/knots.h"

namespace knotwork {

/// One for each interval. An interval of no length gets zeros.
std::vector<kernels::IntervalSeries> interval_series(KnotsView knots);

kernels::IntervalProducts products_of(const kernels::IntervalSeries& splines);

}  // namespace knotwork
