// Stage two: a smooth surface from the local polynomials. Both functions add `weight` times its
// Hermite data to `nodes`.
#pragma once

#include "fit/two_stage/local_polynomials.h"
#include "fit/two_stage/pattern.h"

namespace knotwork {

/// The one C1 spline that equals each cubic on its triangle.
void add_c1_extension(const CellGrid& grid, const Pattern& pattern,
                      const LocalPolynomials& polynomials, double weight, std::span<double> nodes);

/// The smoother surface that has at each vertex the derivatives of the polynomial of the one
/// triangle with a corner there.
void add_patch_extension(const CellGrid& grid, const Pattern& pattern,
                         const LocalPolynomials& polynomials, double weight,
                         std::span<double> nodes);

}  // namespace knotwork
