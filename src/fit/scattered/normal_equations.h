#pragma once

#include <vector>

#include "linalg/band_triangle.h"

namespace knotwork {

/// G x = b, in column order, where x is the step from some spline to the least-squares one.
struct NormalEquations {
  BandTriangle matrix;  ///< The upper triangle of G.
  std::vector<double> rhs;

  /// The terms that were summed into G(i, j) are at most the root of `scales[i] * scales[j]` in
  /// all, and so its error is a few rounding units of that. No scale is less than its diagonal
  /// element.
  std::vector<double> scales;
};

}  // namespace knotwork
