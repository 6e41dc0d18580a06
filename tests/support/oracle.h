// Slow, plain answers that share no code with the library.
#pragma once

#include "support/data.h"

namespace knotwork::test {

/// From the recursive definition of the B-splines, in extended precision.
double value_of(const Spline& spline, double x, double y, int x_order = 0, int y_order = 0);
Reals values_of(const Spline& spline, const Reals& x, const Reals& y, int x_order = 0,
                int y_order = 0);

/// The weighted sum of squared residuals.
double residual_of(const Spline& spline, const Scattered& data);

struct DenseFit {
  Reals c;
  Index rank;
  Reals dl = {};
};

/// The minimum-norm least-squares coefficients on the spline's knots, by LAPACK's SVD.
DenseFit fit_by_svd(const Spline& knots, const Scattered& data, double relative_threshold);

/// The method that NAG documents for e02daf, on a dense matrix in extended precision.
DenseFit fit_by_documented_rule(const Spline& knots, const Scattered& data, double eps);

/// Minimises the residual plus |damping (c - mean of the data)|^2, by LAPACK's SVD.
Reals fit_with_damping(const Spline& knots, const Scattered& data, double damping);

/// The minimum-norm solution of a system whose matrix is given by rows, and its singular values.
struct DenseSolution {
  Reals x;
  Reals singular_values;
  Index rank;
};
DenseSolution solve_by_svd(const std::vector<Reals>& rows, Reals rhs, double relative_threshold);

}  // namespace knotwork::test
