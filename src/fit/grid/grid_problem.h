// Bicubic least squares on a grid: minimise |Ax C Ay^T - Z|^2 over the matrix of coefficients C,
// where Z holds the data and each A holds the B-splines of an axis at its lines. The problem
// separates by axes. With A = Q R, the solution is C = Rx^-1 G Ry^-T, where G = Qx^T Z Qy.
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
  std::optional<Matrix> half_reduced_;  ///< Q^T Z on the short axis alone.
  Matrix reduced_;                      ///< G, with the short axis running fastest.
};

}  // namespace knotwork
