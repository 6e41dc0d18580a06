// The array POINT, which holds the lists of abi/stored/panel_links.h.
#pragma once

#include "abi/routines/bicubic/arguments.h"
#include "function/spline/panels.h"

namespace knotwork::abi {

/// Needs the counts of `spline` and `points` to have been checked. Reads only interior knots.
Status make_panel_lists(const SplineArguments& spline, const PointArguments& points,
                        Integer* point);

/// Each list must hold exactly the points of its panel, in any order.
Status check_panel_lists(const PanelNumbers& numbers, const Integer* point);

}  // namespace knotwork::abi
