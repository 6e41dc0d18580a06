// The B-splines of an interval, and their products, as Chebyshev series. Degrees go up to 3.
#pragma once

#include <array>
#include <vector>

#include "function/spline/knots.h"

namespace knotwork {

/// One for each interval. An interval of no length gets zeros.
std::vector<kernels::IntervalSeries> interval_series(KnotsView knots);

kernels::IntervalProducts products_of(const kernels::IntervalSeries& splines);

/// For each B-spline of an interval, the square of the sum of the magnitudes of its terms.
std::array<double, kernels::series_terms> square_bounds(const kernels::IntervalSeries& splines);

}  // namespace knotwork
