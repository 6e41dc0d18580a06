// Unweighted least squares by cubic splines in one variable, for the many series of a grid.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "fit/curve/stretch.h"
#include "linalg/line_solver.h"

namespace knotwork {

/// Factorises the B-splines' values at ascending abscissae, one row to a point.
LineSolver factorise_point_by_point(KnotsView knots, std::span<const double> x);

/// The same, with stretches condensed where they can be.
class CurveSolver {
 public:
  /// The abscissae ascend and lie in the domain. A reference to them is kept.
  CurveSolver(KnotsView knots, std::span<const double> x);

  /// Has the triangle R.
  [[nodiscard]] const LineSolver& factors() const { return factors_; }

  /// Q^T times each row of `series`, which becomes a column of the result.
  [[nodiscard]] Matrix reduce(const Matrix& series) const;

 private:
  /// Consecutive points, and the equations that stand for them.
  struct Piece {
    Range points;
    Index first_row;
    std::optional<LocalTriangle> triangle;  ///< Without it, each point has a row.
  };

  void add_piece(KnotsView knots, Index interval, Range points);
  void write_right_hand_sides(const Piece& piece, const Matrix& series, Matrix& sides) const;

  std::span<const double> x_;
  std::vector<Piece> pieces_;
  LineSolver factors_;
};

}  // namespace knotwork
