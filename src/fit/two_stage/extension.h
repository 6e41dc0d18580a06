// Stage two: the one C1 spline that equals each local polynomial on its triangle.
#pragma once

#include "fit/two_stage/pattern.h"

namespace knotwork {

/// Adds `weight` times that spline's Hermite data to `nodes`.
void add_extension(const CellGrid& grid, const Pattern& pattern,
                   std::span<const LocalPolynomial> polynomials, double weight,
                   std::span<double> nodes);

}  // namespace knotwork
