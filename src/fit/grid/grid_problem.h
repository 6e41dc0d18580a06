#pragma once

#include <optional>
#include <vector>

#include "fit/axis/penalty.h"
#include "fit/grid/axis_solver.h"
#include "function/spline/surface.h"

namespace knotwork {

struct GridFit {
  Matrix coefficients;
  double residual = 0;
  PerAxis<std::vector<double>> line_residuals;  ///< The share of each grid line.
};

/// Bicubic least squares on a grid, min |Ax C Ay^T - Z|, which separates into one small problem
/// for each axis. With A = Q R, all that matters of the data is G = Qx^T Z Qy.
class GridProblem {
 public:
  /// Z is `factor` times `values`. It starts with no interior knots.
  GridProblem(const Coordinates& lines, std::span<const double> values, double factor);

  [[nodiscard]] const PerAxis<Knots>& knots() const { return knots_; }
  void set_knots(Axis axis, Knots knots);

  [[nodiscard]] GridFit least_squares();

  /// Solves [Ax; Jx/p] C [Ay; Jy/p]^T = [Z 0; 0 0] by least squares, where |J c|^2 is the penalty
  /// along an axis. Needs least_squares() to have run on the present knots.
  [[nodiscard]] GridFit smoothed(Penalty penalty, double p) const;

 private:
  /// Takes the coefficients with the long axis running fastest.
  [[nodiscard]] GridFit measured(Matrix coefficients) const;

  // Work along the long axis is vectorised down its lines, and work along the short one across
  // them. So a grid that is far longer in x than in y is transposed.
  Axis long_axis_;
  Axis short_axis_;
  Coordinates lines_;
  Matrix transposed_values_;
  std::span<const double> values_;  ///< With the long axis running fastest.
  double factor_;

  PerAxis<Knots> knots_;
  LineSolver short_solver_;
  AxisSolver long_solver_;
  std::optional<Matrix> half_reduced_;  ///< Along the short axis. It outlives new long knots.
  Matrix reduced_;                      ///< G, with the short axis running fastest.
};

}  // namespace knotwork
