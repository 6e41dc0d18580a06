// Slopes for a piecewise cubic that rises and falls only where its data do: F. N. Fritsch and
// J. Butland, SIAM J. Sci. Stat. Comput. 5 (1984) 300-304.
//
// Between chords with widths h1, h2 and slopes s1, s2, the slope d is 0 unless s1 s2 > 0. Then
//
//   1/d = w / s1 + (1 - w) / s2,   w = (h1 + 2 h2) / (3 (h1 + h2)).
//
// At an end, d is the slope of the parabola through three points, clamped between 0 and three times
// the slope of the outer chord. Within those limits the cubic is monotone.
#pragma once

#include <span>

namespace knotwork {

/// For two or more points with increasing x. `d` may be `f`. Stores nothing, and returns false,
/// if a slope is not finite.
bool monotone_slopes(std::span<const double> x, std::span<const double> f, std::span<double> d);

}  // namespace knotwork
