// Symmetric positive definite band systems G x = b.
#pragma once

#include "linalg/band_triangle.h"

namespace knotwork {

/// Replaces the upper triangle of G by R, where G = R^T R. Gives up, and returns false, on meeting
/// a squared pivot that is not above `least_ratio` times its element of `scales`.
bool factor_by_cholesky(BandTriangle& matrix, std::span<const double> scales, double least_ratio);

/// Replaces b by x, and returns an estimate of the least eigenvalue of G once its rows and columns
/// are divided by the square roots of `scales`. That is Rayleigh's quotient for the inverse, after
/// a step of inverse iteration from `start`, so it errs on the high side.
double solve_and_estimate(BandTriangle& factor, std::vector<double>& b,
                          std::span<const double> scales, std::vector<double> start);

}  // namespace knotwork
