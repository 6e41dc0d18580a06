// The array POINT holds the points of each panel as linked lists. For m points,
// element m + p starts the list of panel p and element r continues it after point r. The links
// number the points from 1, and 0 ends a list.
#pragma once

#include "function/spline/panels.h"
#include "nag_basic_types.h"

namespace knotwork::abi {

/// Each list is in input order.
void link_by_panel(const PanelFinder& finder, Index point_count, Integer* links);

/// Whether the links are those that link_by_panel would make. Any values are safe.
bool are_in_input_order(const PanelNumbers& numbers, const Integer* links);

}  // namespace knotwork::abi
