#pragma once

#include <vector>

#include "fit/scattered/column_layout.h"
#include "fit/scattered/normal_equations.h"
#include "linalg/row_folding.h"

namespace knotwork {

/// A least-squares triangle together with the rows that penalise roughness: for each interior knot
/// of one axis and each B-spline of the other, the jump of the highest derivative across the knot.
class PenalisedProblem {
 public:
  /// Keeps a reference to the triangle.
  PenalisedProblem(const BandTriangle& triangle, const ColumnLayout& layout);

  [[nodiscard]] Index bandwidth() const { return bandwidth_; }

  /// The p at which the penalty is about as heavy as the data.
  [[nodiscard]] double balanced_p() const { return balanced_p_; }

  /// The triangle of the data rows and the penalty rows divided by p. Rotations are used anyway if
  /// those outweigh the data greatly.
  [[nodiscard]] BandTriangle reduce(double p, Reduction reduction) const;

  /// Adds the penalty rows, divided by p, to the equations for a step from `start`.
  void add_penalty(NormalEquations& equations, double p, std::span<const double> start) const;

  /// The sum of squares of those rows at x.
  [[nodiscard]] double penalty(double p, std::span<const double> x) const;

 private:
  using Jumps = std::array<double, max_order + 1>;

  struct Row {
    const Jumps* jumps;  ///< Null for a row of the triangle.
    Index spacing;
  };

  /// Penalty row r, before its division by p, times x.
  [[nodiscard]] double jump_of(Index r, std::span<const double> x) const;

  const BandTriangle& triangle_;
  Index bandwidth_;
  double balanced_p_;
  double largest_jump_ = 0;
  std::vector<Jumps> slow_jumps_;
  std::vector<Jumps> fast_jumps_;
  std::vector<Row> rows_;
  std::vector<Range> columns_;
};

}  // namespace knotwork
