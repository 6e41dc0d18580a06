#pragma once

#include "abi/routines/arguments.h"

namespace knotwork::abi {

Status check_interpolation(const GridArguments& grid, const double* f);

/// Needs check_interpolation() to have passed. The coefficients may overwrite `f`.
Status interpolate(const GridArguments& grid, const double* f, const SplineOutput& output);

}  // namespace knotwork::abi
