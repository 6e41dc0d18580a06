// Unweighted least squares by cubic splines in one variable, for the many series of a grid.
#pragma once

#include <span>
#include <vector>

#include "fit/axis/stretch.h"
#include "linalg/line_solver.h"

namespace knotwork {

/// Factorises the B-splines' values at ascending abscissae, one row to a point.
LineSolver factorise_point_by_point(KnotsView knots, std::span<const double> x);

/// The QR factorisation of the same matrix, with stretches condensed where they can be.
class AxisSolver {
 public:
  /// The abscissae ascend and lie in the domain. A reference to them is kept.
  AxisSolver(KnotsView knots, std::span<const double> x);

  // The pieces point into the stretches, which a move keeps in place.
  AxisSolver(AxisSolver&&) = default;
  AxisSolver& operator=(AxisSolver&&) = default;

  /// The factorisation of the condensed equations, which holds the triangle R.
  [[nodiscard]] const LineSolver& factors() const { return factors_; }

  /// Q^T times each row of `series`, which becomes a column of the result.
  [[nodiscard]] Matrix reduce(const Matrix& series) const;

 private:
  struct Condensed {
    Range points;
    LocalTriangle triangle;
  };

  /// Consecutive points, and the equations that stand for them.
  struct Piece {
    Range points;
    Index first_row;
    const LocalTriangle* triangle;  ///< If it is null, each point has a row.
  };

  void write_right_hand_sides(const Piece& piece, const Matrix& series, Matrix& sides) const;

  std::span<const double> x_;
  std::vector<Condensed> stretches_;
  std::vector<Piece> pieces_;
  LineSolver factors_;
};

}  // namespace knotwork
