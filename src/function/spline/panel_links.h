// The points of each panel as linked lists in one array of 32-bit or 64-bit integers. For m points,
// element m + p starts the list of panel p and element r continues it after point r. The links
// number the points from 1, and 0 ends a list.
#pragma once

#include "function/spline/panels.h"

namespace knotwork {

/// Each list is in input order.
template <class Link>
void link_by_panel(const PanelFinder& finder, Index point_count, Link* links);

/// Whether the links are those that link_by_panel would make. Any values are safe.
template <class Link>
bool are_in_input_order(const PanelOrder& order, Index point_count, const Link* links);

}  // namespace knotwork
