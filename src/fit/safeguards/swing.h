// How far a spline s swings between the points at which it was fitted. R is the range of the data.
//
// At an end whose second point carries a knot, let q and r be the cubic and the quartic through s
// at the outer 4 and 5 points, and sigma the rms residual. In the outermost gap we require
//     |s - q| <= min(10 sigma + 6 |r - q|, R / 3).
// In any gap, s may pass its own values at the two neighbouring points by at most R / 2.
#pragma once

#include "fit/curve/curve_smoothing.h"
#include "fit/grid/grid_smoothing.h"

namespace knotwork {

/// The left side of each test over its right side, so that a value above 1 fails.
struct Swing {
  std::array<double, 2> at_end = {};
  double in_gap = 0;
};

/// Of the latest fit, along each axis. A curve has no swing in y. A surface is judged by the worst
/// of the curves in which its grid lines cut it.
PerAxis<Swing> measure_swings(const CurveSearch& search);
PerAxis<Swing> measure_swings(const GridSearch& search);

}  // namespace knotwork
