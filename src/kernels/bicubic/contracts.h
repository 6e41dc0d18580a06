// Values of tensor-product splines. Intervals are numbered as in function/spline/knots.h.
#pragma once

#include "kernels/shapes.h"

namespace knotwork::kernels {

template <class Stored>
struct Bicubic {
  const Stored* x_knots;
  const Stored* y_knots;
  const Stored* coefficients;
  Index stride;
};

struct LocatedPoints {
  const double* x;
  const double* y;
  const ShortIndex* x_interval;
  const ShortIndex* y_interval;
  Index count;
  Index ahead = 0;  ///< The points this far on come next. Fetching them early saves a sixth.
};

/// Values of the B-splines at some abscissae: basis `j` of abscissa `i` is `values[j * stride + i]`
/// and belongs to coefficient `first[i] + j`.
struct BasisTable {
  const double* values;
  const ShortIndex* first;
  Index stride;
  Index count;
  int order;
};

struct BicubicKernels {
  /// As OnePointKernels::bicubic_at, indexed by the orders of the derivative in x and y.
  double (*bicubic_derivative_at[3][3])(const Bicubic<double>& spline, Index x_knot_count, double x,
                                        double y);

  /// Returns whether every value is finite.
  bool (*evaluate_bicubic)(const Bicubic<double>& spline, const LocatedPoints& points,
                           double* values);

  /// The sum of `along_x[i] * along_y[j] * corner[i * stride + j]`.
  double (*tensor_sum)(const double* along_x, int x_order, const double* along_y, int y_order,
                       const double* corner, Index stride);

  /// A spline in one variable at the abscissae of `basis`.
  void (*evaluate_curve)(const BasisTable& basis, const double* coefficients, double* values);
};

}  // namespace knotwork::kernels
