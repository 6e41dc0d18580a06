#pragma once

#include "abi/routines/bicubic/arguments.h"

namespace knotwork::abi {

/// Needs the counts and the data of the grid to have been checked. The coefficients may overwrite
/// `f`.
Status interpolate(const GridArguments& grid, const double* f, const SplineOutput& output);

}  // namespace knotwork::abi
