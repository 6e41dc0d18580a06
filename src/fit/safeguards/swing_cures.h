// Dierckx's smoothing of curves and grids, with our safeguards around it.
//
// His spline meets S at the points, but can swing far from the data between them (swing.h). If it
// swings at an end, the outermost interior knot is barred and the search goes on. If it swings in a
// gap, we try the spline that minimises the integral of s''(x)^2 subject to F = S.
#pragma once

#include "fit/curve/curve_smoothing.h"
#include "fit/grid/grid_smoothing.h"
#include "fit/policy.h"

namespace knotwork {

CurveSmoothing smooth_curve(const CurveSmoothingRequest& request, const Policy& policy);
GridSmoothing smooth_grid(const GridSmoothingRequest& request, const Policy& policy);

}  // namespace knotwork
