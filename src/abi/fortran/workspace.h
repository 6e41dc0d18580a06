// Length rules that more than one Fortran routine documents.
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

}  // namespace knotwork::abi::fortran
