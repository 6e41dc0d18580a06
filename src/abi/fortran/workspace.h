// Length rules that more than one entry point checks.
#pragma once

#include "abi/routines/bicubic/arguments.h"

namespace knotwork::abi::fortran {

inline Status check_npoint(Index npoint, const SplineArguments& spline,
                           const PointArguments& points) {
  return check_length({"npoint", npoint}, Length(points.count) + spline.panel_count(),
                      "m+(px-7)*(py-7)");
}

inline Status check_nc(Index nc, const SplineArguments& spline) {
  return check_exact_length({"nc", nc}, spline.coefficient_count(), "(px-4)*(py-4)");
}

/// For values on a grid.
inline Status check_workspace(const SplineArguments& spline, const GridArguments& grid, Index lwrk,
                              Index liwrk) {
  const auto [mx, my] = grid.counts;
  const auto [px, py] = spline.counts;
  const Index by_x = 4 * mx + px;
  const Index by_y = 4 * my + py;
  if (Status fault = check_length({"lwrk", lwrk}, std::min(by_x, by_y), "min(4*mx+px,4*my+py)")) {
    return fault;
  }
  // NAG's documents disagree about a tie, so either length will do there.
  const bool y_rules = by_x > by_y || (by_x == by_y && my + py < mx + px);
  return y_rules ? check_length({"liwrk", liwrk}, my + py - 4, "my+py-4")
                 : check_length({"liwrk", liwrk}, mx + px - 4, "mx+px-4");
}

}  // namespace knotwork::abi::fortran
