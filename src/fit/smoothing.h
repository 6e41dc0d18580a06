// What Dierckx's smoothing methods for curves, grids and scattered data share.
//
// Each seeks the spline s of least roughness whose residual F = sum of (w_r (f_r - s(x_r)))^2 is
// the caller's S. It adds knots until the least-squares spline has F < S. On those knots it then
// minimises F + |J c|^2 / p^2, where J c holds the jumps of the highest derivative of s at the
// interior knots, and looks for the p at which F(p) = S.
#pragma once

#include <cmath>

#include "base/function_ref.h"
#include "base/interval.h"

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

/// Every outcome but `vetoed` comes with a spline and its true residual. The residual of the
/// interpolant is given as 0.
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

/// Solves F(p) = S by Dierckx's rational interpolation. F falls from `polynomial_residual` at p = 0
/// to `least_residual` at infinity. The spline wanted is that of the last call of `residual_at`.
/// A NaN from that function ends the search.
class ParameterSearch {
 public:
  /// A hook that may make further trials after the iteration fails. True if the last one met S.
  using Recovery = FunctionRef<bool(ParameterSearch&)>;

  /// The factor by which p moves while one end of the bracket is still 0 or infinite.
  static constexpr double stride = 25;

  struct Trial {
    double p;
    double excess;  ///< F(p) - S.
  };

  ParameterSearch(SmoothingTarget target, double polynomial_residual, double least_residual,
                  FunctionRef<double(double p)> residual_at);

  SmoothingOutcome run(double first_p, Recovery recover);

  /// Makes one trial.
  bool meets_target(double p);

  /// Moves one end of the bracket on p to the last trial, and returns the bracket.
  Interval narrow();

  [[nodiscard]] SmoothingTarget target() const { return target_; }
  [[nodiscard]] Trial last() const { return last_; }

  /// The p of the trial whose F / S was nearest to 1.
  [[nodiscard]] double closest_p() const { return closest_p_; }

 private:
  SmoothingOutcome iterate(double p);

  SmoothingTarget target_;
  FunctionRef<double(double)> residual_at_;
  Trial low_;
  Trial high_;
  Trial last_ = {};
  double closest_p_ = 0;
  double closest_miss_ = 0;
};

/// How the estimated size of the next batch of knots is rounded down: to a whole number, or to a
/// whole multiple of the last batch.
enum class BatchRule { dierckx, whole_multiples };

/// How many knots to add next. The `last` batch lowered F by `gain`, so at that rate last (F - S) /
/// gain more would reach S. The result is kept between last / 2 and 2 last. The first batch, for
/// which `last` is 0, has one knot.
Index next_batch(SmoothingTarget target, double residual, Index last, double gain, BatchRule rule);

/// A sum of squares rounded to 32 bits. Symmetric data give intervals whose sums are equal but for
/// rounding; this makes them true ties, so that the order of the points cannot change the knots.
double for_ranking(double sum);

}  // namespace knotwork
