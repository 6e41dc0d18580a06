// What Dierckx's smoothing methods for curves, grids and scattered data share.
//
// All add knots until the least-squares residual F falls below the caller's S. They then add a
// penalty on roughness, with weight 1/p, and look for the p at which F(p) = S.
#pragma once

#include <cmath>

#include "base/function_ref.h"
#include "base/index.h"

namespace knotwork {

class SmoothingTarget {
 public:
  explicit SmoothingTarget(double s) : s_(s) {}

  [[nodiscard]] double tolerance() const { return 0.001 * s_; }
  [[nodiscard]] double excess(double residual) const { return residual - s_; }
  [[nodiscard]] bool accepts(double residual) const {
    return std::abs(excess(residual)) <= tolerance();
  }
  [[nodiscard]] bool exceeds(double residual) const { return s_ > residual; }

  /// The factor by which a residual is too large or too small.
  [[nodiscard]] double miss(double residual) const {
    return residual > s_ ? residual / s_ : s_ / residual;
  }

 private:
  double s_;
};

/// Every outcome but `vetoed` comes with a spline. Its residual is the true one, or 0 if it is the
/// interpolant.
enum class SmoothingOutcome {
  met,
  polynomial,   ///< With no interior knots the residual is already below the target.
  interpolant,  ///< There is a coefficient for every point of the curve or grid.
  knot_limit,
  too_many_coefficients,
  no_place_for_knot,
  not_monotone,  ///< Rounding errors made F(p) rise where it must fall.
  too_many_trials,
  vetoed,  ///< The caller forbade a rank-deficient step.
};

/// Searches for p. F(p) falls from `polynomial_residual` at 0 to `least_residual` at infinity. The
/// spline wanted is that of the last call of `residual_at`, which after a failure is the closest to
/// the target. A NaN from it ends the search.
SmoothingOutcome find_smoothing_parameter(SmoothingTarget target, double polynomial_residual,
                                          double least_residual, double first_p,
                                          FunctionRef<double(double p)> residual_at);

/// The same for a penalty that does not spare every polynomial, so that F(0) is not known.
inline bool meets_target_from_above(SmoothingTarget target, double least_residual, double first_p,
                                    FunctionRef<double(double p)> residual_at) {
  constexpr double nearly_zero = 1e-15;
  if (!target.exceeds(least_residual)) return false;
  const double stiffest = residual_at(nearly_zero * first_p);
  return target.excess(stiffest) > 0 &&
         find_smoothing_parameter(target, stiffest, least_residual, first_p, residual_at) ==
             SmoothingOutcome::met;
}

/// Where the estimate of a batch is cut to a whole number: at the end, or before it is multiplied
/// by the size of the last batch.
enum class BatchRule { dierckx, whole_multiples };

/// How many knots to add next: enough to reach the target at the rate at which the `last` batch
/// brought its `gain`, but from half to twice as many. The first batch, after none, is of one.
Index next_batch(SmoothingTarget target, double residual, Index last, double gain, BatchRule rule);

/// A sum of squares rounded to 32 bits. Symmetric data give intervals whose sums are equal but for
/// rounding; this makes them true ties, so that the order of the points cannot change the knots.
double for_ranking(double sum);

}  // namespace knotwork
