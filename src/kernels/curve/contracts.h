// Work along the points of a curve.
#pragma once

#include "kernels/shapes.h"

namespace knotwork::kernels {

/// At least `group` consecutive points of a curve, in ascending order.
struct Stretch {
  const double* x;
  Index count;
};

/// The values and weights of a stretch, each to be multiplied by its factor.
struct WeightedValues {
  const double* y;
  const double* w;
  double y_factor;
  double w_factor;
};

/// Abscissae, and the piece of a curve on which each is to be evaluated.
struct CurvePoints {
  const double* x;
  const ShortIndex* interval;
  Index count;
};

/// Receives derivative k at point i in `values[k * stride + i]`, for k from 0 to `highest`.
struct Derivatives {
  double* values;
  Index stride;
  int highest;
};

/// A piecewise cubic, given by its values f and slopes d at the breaks x.
struct HermiteCurve {
  const double* x;
  const double* f;
  const double* d;
};

struct CurveKernels {
  /// With s from 0 to 1 across the stretch, the seven sums of (1 - s)^(6 - a) s^a.
  void (*basis_moments)(const Stretch& stretch, double* sums);

  /// The four sums of (1 - s)^(3 - a) s^a times the values.
  void (*value_moments)(const Stretch& stretch, const double* values, double* sums);

  /// Those seven sums and then those four, with each term multiplied by its squared weight.
  void (*weighted_moments)(const Stretch& stretch, const WeightedValues& data, double* sums);

  /// The weighted sum of squared residuals of the cubic with these coefficients in that basis.
  double (*cubic_residual)(const Stretch& stretch, const WeightedValues& data, const double* cubic);

  /// On entry the first of the table's four rows holds `count` abscissae. Row j then gets the value
  /// at each of B-spline j of its interval.
  void (*tabulate_cubic_basis)(const double* knots, const ShortIndex* intervals, Index count,
                               double* table);

  /// Both return whether every result is finite. The second goes up to the first derivative.
  bool (*evaluate_spline)(const double* knots, const double* coefficients,
                          const CurvePoints& points, const Derivatives& results);
  bool (*evaluate_hermite_curve)(const HermiteCurve& curve, const CurvePoints& points,
                                 const Derivatives& results);

  /// The slopes of fit/monotone/slopes.h at every point but the first and the last. Returns
  /// whether the differences of the data are finite.
  bool (*monotone_slopes)(const double* x, const double* f, Index count, double* d);
};

}  // namespace knotwork::kernels
