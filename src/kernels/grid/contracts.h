// One-dimensional solves applied to every line of a grid.
#pragma once

#include "kernels/curve/contracts.h"

namespace knotwork::kernels {

struct Rotation {
  double cosine;
  double sine;
};

/// One row of the LU factors of a matrix with two diagonals on either side of the main one.
/// Forward: z[i] = b[i] - lower . (z[i-1], z[i-2]). Back: x[i] = inverse z[i] - upper . (x[i+1],
/// x[i+2]).
struct FactorRow {
  double lower[2];
  double upper[2];
  double inverse;
};

/// A few rows of data, and for each a cubic spline on the same knots.
struct ThinGrid {
  static constexpr Index most_rows = 16;

  Index rows;
  const double* data;
  Index data_stride;
  double factor;  ///< Multiplies the data.
  const double* knots;
  const double* curves;
  Index curve_stride;
};

struct GridKernels {
  /// Solves one factorised system for each of `rows` right-hand sides of length `size`. `from` may
  /// be `to`. `scratch` holds `size * group` numbers.
  void (*solve_rows)(const FactorRow* factors, Index size, const double* from, Index rows,
                     double* to, double* scratch);

  /// Rotates `factor * row` against each of 1 to 5 target rows, `stride` apart, in turn.
  void (*rotate_through)(const double* row, double factor, const Rotation* rotations, int steps,
                         double* targets, Index stride, Index count);

  /// Four weighted sums of the same rows, which may include the results. Sum k takes the `terms`
  /// weights from `k * terms` on.
  void (*mix_rows)(const double* const* rows, Index terms, const double* weights,
                   double* const* results, Index count);

  /// Adds each (factor * data - fit)^2 to `sums`, and returns their total. The fit is a weighted
  /// sum of four curves.
  double (*add_squared_errors)(const double* data, double factor, const double* const* curves,
                               const double* weights, Index count, double* sums);

  /// Measures the squared errors of a thin grid at ascending points, whose number is a multiple of
  /// `group`. Stores the sum of each column, and adds to the sum of each row.
  void (*add_thin_errors)(const ThinGrid& grid, const CurvePoints& points, double* column_sums,
                          double* row_sums);
};

}  // namespace knotwork::kernels
