// Work along the points of a curve.
#pragma once

#include "kernels/shapes.h"

namespace knotwork::kernels {

/// At least `group` consecutive points of a curve, in ascending order.
struct Stretch {
  const double* x;
  Index count;
};

struct CurveKernels {
  /// With s from 0 to 1 across the stretch, the seven sums of (1 - s)^(6 - a) s^a.
  void (*basis_moments)(const Stretch& stretch, double* sums);

  /// The four sums of (1 - s)^(3 - a) s^a times the values.
  void (*value_moments)(const Stretch& stretch, const double* values, double* sums);
};

}  // namespace knotwork::kernels
