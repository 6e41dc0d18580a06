// Least squares by cubic splines in one variable, for any number of series on the same abscissae.
//
// Rotating each point into the triangle costs four square roots in a chain. But on a stretch of
// points within one interval the spline is a single cubic, and all that matters of them is their
// projection on the cubics: four equations, which vector sums give. That squares the condition
// number of the stretch's own basis, so it is done only where that is small. Other points, and
// the condensed equations, are rotated in as usual.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "linalg/line_solver.h"
#include "spline/knots.h"

namespace knotwork {

/// Factorises the B-splines' values at ascending abscissae, one row to a point.
LineSolver factorise_point_by_point(KnotsView knots, std::span<const double> x);

class CurveSolver {
 public:
  /// The abscissae ascend and lie in the domain. A reference to them is kept.
  CurveSolver(KnotsView knots, std::span<const double> x);

  /// Has the triangle R.
  [[nodiscard]] const LineSolver& factors() const { return factors_; }

  /// Q^T times each row of `series`, which becomes a column of the result.
  [[nodiscard]] Matrix reduce(const Matrix& series) const;

 private:
  /// The Cholesky factor of the products of a stretch's local basis: an upper triangle.
  using LocalTriangle = std::array<std::array<double, 4>, 4>;

  /// Consecutive points, and the equations that stand for them.
  struct Piece {
    Range points;
    Index first_row;
    std::optional<LocalTriangle> triangle;  ///< Without it, each point has a row.
  };

  static std::optional<LocalTriangle> condense(std::span<const double> x);
  std::vector<LineSolver::Row> make_equations(KnotsView knots);
  void write_right_hand_sides(const Piece& piece, const Matrix& series, Matrix& sides) const;

  std::span<const double> x_;
  std::vector<Piece> pieces_;
  Index row_count_ = 0;
  LineSolver factors_;
};

}  // namespace knotwork
