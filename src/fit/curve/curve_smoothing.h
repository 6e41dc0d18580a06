// Cubic smoothing of a curve with automatic knots, after P. Dierckx, J. Comput. Appl. Math. 1
// (1975) 165-184. doc/methods.md lists the rules.
//
// Minimise the sum of squared jumps of s''' at the interior knots, subject to
//     F = sum over the points of (w_r (y_r - s(x_r)))^2 <= S.
#pragma once

#include "fit/axis/data_knots.h"
#include "fit/curve/curve_problem.h"

namespace knotwork {

/// What the search remembers from one round to the next, to size its batches of knots.
struct LastBatch {
  Index size = 0;
  double residual_before = 0;
};

struct CurveSmoothingRequest {
  CurveData data;  ///< Four or more points, with distinct abscissae.
  Index most_knots;
  double s;  ///< The target S, which is positive.
  BatchRule rule;

  /// For a warm start. Knots or a batch that no search could have left are ignored.
  std::span<const double> starting_knots = {};
  LastBatch last_batch = {};
};

struct CurveSmoothing {
  SmoothingOutcome outcome;
  Curve curve;
  double residual;
  double polynomial_residual;
  LastBatch last_batch;
};

/// The method is `take_result(add_knots())`. The other members let a caller examine the spline,
/// change its knots and fit again. They work in the scaled units of CurveData.
class CurveSearch {
 public:
  /// Fits the polynomial, or the knots of a warm start. Keeps a reference to the request.
  CurveSearch(const CurveSmoothingRequest& request, SmoothingHooks hooks);

  /// Adds knots until the residual is below S, and then smooths until it equals S.
  SmoothingOutcome add_knots();

  /// The latest spline, in the units of the data. It uses up fit().
  CurveSmoothing take_result(SmoothingOutcome outcome);

  /// A curve has one axis. After a change to its knots, refit() gives their least-squares spline.
  std::span<DataKnots> axes() { return {&knots_, 1}; }
  void refit(std::span<const Axis> changed = {});

  /// Fits with this penalty on the present knots, and returns F(p).
  double fit_penalised(Penalty penalty, double p);
  [[nodiscard]] double first_p() const { return problem_.balanced_p(); }

  [[nodiscard]] SmoothingTarget target() const { return target_; }
  [[nodiscard]] const CurveData& data() const { return data_; }
  [[nodiscard]] KnotsView knots() const { return problem_.knots(); }
  [[nodiscard]] const CurveFit& fit() const { return fit_; }

 private:
  void resume();
  [[nodiscard]] std::vector<double> shares() const;
  SmoothingOutcome smooth();

  const CurveSmoothingRequest& request_;
  SmoothingHooks hooks_;
  const CurveData& data_;
  Scale scale_;
  SmoothingTarget target_;
  DataKnots knots_;
  CurveProblem problem_;
  CurveFit fit_;
  double polynomial_residual_;
  LastBatch batch_;
};

}  // namespace knotwork
