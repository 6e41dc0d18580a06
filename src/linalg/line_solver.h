#pragma once

#include <span>
#include <vector>

#include "linalg/matrix.h"
#include "linalg/narrow_triangle.h"

namespace knotwork {

/// The QR factorisation of a narrow matrix A, kept with its Givens rotations so that it serves
/// every line of a grid.
class LineSolver {
 public:
  static constexpr Index no_source = -1;

  /// Reserves memory for `rows` equations.
  LineSolver(Index unknowns, Index rows) : triangle_(unknowns) { steps_.reserve(rows); }

  /// Adds a row of A. `source` is its row in the right-hand sides, or `no_source` if they are zero.
  void add(const NarrowRow& row, Index source) { steps_.push_back({triangle_.fold(row), source}); }

  [[nodiscard]] Index row_count() const { return std::ssize(steps_); }
  [[nodiscard]] const NarrowTriangle& triangle() const { return triangle_; }

  /// Q^T (factor B), for right-hand sides B with `columns` columns.
  [[nodiscard]] Matrix reduce(std::span<const double> b, Index columns, double factor = 1) const;

  /// Replaces M by R^-1 M.
  void back_substitute(Matrix& matrix) const;

 private:
  struct Step : NarrowTriangle::Step {
    Index source;
  };

  /// How many steps, from this one on, can be applied as one matrix product. It is 1 if none can.
  [[nodiscard]] Index run_from(Index step) const;
  static void apply_as_product(std::span<const Step> run, std::span<const double> b, double factor,
                               Matrix& reduced, Range part);

  NarrowTriangle triangle_;
  std::vector<Step> steps_;
};

}  // namespace knotwork
