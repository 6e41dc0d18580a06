#pragma once

#include <optional>
#include <vector>

#include "linalg/line_solver.h"
#include "spline/surface.h"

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

  /// Solves [Ax; Jx/p] C [Ay; Jy/p]^T = [Z 0; 0 0] by least squares, where J holds the jumps of the
  /// third derivatives. Needs least_squares() to have run on the present knots.
  [[nodiscard]] GridFit smoothed(double p) const;

 private:
  [[nodiscard]] GridFit measured(Matrix coefficients) const;

  Coordinates lines_;
  std::span<const double> values_;
  double factor_;
  PerAxis<Knots> knots_;
  PerAxis<LineSolver> solvers_;
  std::optional<Matrix> reduced_in_x_;  ///< (Qx^T Z)^T, which outlives a change of the y knots.
  Matrix reduced_;                      ///< G^T.
};

}  // namespace knotwork
