// Bicubic smoothing of a grid with automatic knots, after P. Dierckx, SIAM J. Numer. Anal. 19
// (1982) 1286-1304. doc/methods.md lists the rules.
//
// Find a spline s with F = sum of (f_ij - s(x_i, y_j))^2 <= S, whose third derivatives jump little
// across the interior knots. GridProblem::smoothed() states the penalised problem.
#pragma once

#include <optional>

#include "base/scale.h"
#include "fit/axis/data_knots.h"
#include "fit/grid/grid_problem.h"

namespace knotwork {

/// What the search remembers from one round to the next, to size its batches of knots.
struct BatchHistory {
  PerAxis<Index> added = {};  ///< The size of each axis's last batch.
  PerAxis<double> gain = {};  ///< The fall in the residual that followed it.
  std::optional<Axis> last_axis;
  double previous_residual = 0;  ///< F before the last batch.
};

struct GridSmoothingRequest {
  Coordinates lines;
  std::span<const double> values;
  PerAxis<Index> most_knots;
  double s;  ///< The target S, which is positive.

  /// For a warm start. Knots or a history that no search could have left are ignored.
  Coordinates starting_knots = {};
  BatchHistory history = {};
};

struct GridSmoothing {
  SmoothingOutcome outcome;
  Surface surface;
  double residual;
  double polynomial_residual;
  BatchHistory history;
};

/// The method is `take_result(add_knots())`. The public members mean what they do in CurveSearch,
/// and work on values that are scaled to near 1.
class GridSearch {
 public:
  GridSearch(const GridSmoothingRequest& request, SmoothingHooks hooks);

  SmoothingOutcome add_knots();
  [[nodiscard]] GridSmoothing take_result(SmoothingOutcome outcome) const;

  std::span<DataKnots> axes() { return axes_; }
  void refit(std::span<const Axis> changed = both_axes);

  double fit_penalised(Penalty penalty, double p);
  static double first_p() { return 1; }

  [[nodiscard]] SmoothingTarget target() const { return target_; }
  [[nodiscard]] const Coordinates& lines() const { return request_.lines; }
  [[nodiscard]] Interval value_range() const { return range_; }  ///< Before scaling.
  [[nodiscard]] PerAxis<KnotsView> knots() const { return views(problem_.knots()); }
  [[nodiscard]] const GridFit& fit() const { return fit_; }

 private:
  void resume();
  [[nodiscard]] Index batch_size(Axis axis) const;
  [[nodiscard]] Axis choose_axis() const;
  SmoothingOutcome interpolate();
  SmoothingOutcome smooth();

  const GridSmoothingRequest& request_;
  SmoothingHooks hooks_;
  Interval range_;
  Scale scale_;
  SmoothingTarget target_;
  PerAxis<DataKnots> axes_;
  GridProblem problem_;
  GridFit fit_;
  double polynomial_residual_;
  BatchHistory history_;
};

}  // namespace knotwork
