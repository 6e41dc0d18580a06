// Slopes for a piecewise cubic that rises and falls only where its data do: F. N. Fritsch and
// J. Butland, SIAM J. Sci. Stat. Comput. 5 (1984) 300-304.
//
// Inside, the slope is a weighted harmonic mean of the chords on either side, or 0 at an extremum.
// At an end it is that of the parabola through three points, cut back if it would spoil the shape.
#pragma once

#include <span>

namespace knotwork {

/// For two or more points with increasing x. `d` may be `f`. Stores nothing, and returns false,
/// if a slope is not finite.
bool monotone_slopes(std::span<const double> x, std::span<const double> f, std::span<double> d);

}  // namespace knotwork
