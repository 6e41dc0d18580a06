// Givens QR of a tall matrix that has at most five adjacent entries in a row: a curve's B-splines,
// and the jumps of their third derivatives.
#pragma once

#include <array>
#include <vector>

#include "linalg/rotation.h"

namespace knotwork {

struct NarrowRow {
  static constexpr int widest = 5;

  Index first;  ///< Column of the first entry.
  int width;
  std::array<double, widest> entries;
};

class NarrowTriangle {
 public:
  /// Rotation k mixes the incoming row with row `first + k` of the triangle.
  struct Step {
    Index first;
    int count;
    std::array<Rotation, NarrowRow::widest> rotations;
  };

  explicit NarrowTriangle(Index unknowns) : rows_(unknowns) {}

  /// Rotates one row into the triangle. The first columns of successive rows must not decrease.
  Step fold(NarrowRow row);

  [[nodiscard]] Index size() const { return std::ssize(rows_); }
  [[nodiscard]] NarrowRow row(Index k) const;

 private:
  std::vector<std::array<double, NarrowRow::widest>> rows_;
  Index reach_ = 0;
  int width_ = 0;
};

/// A least-squares problem with one right-hand side, reduced to R x = g as its rows arrive.
class NarrowSystem {
 public:
  explicit NarrowSystem(Index unknowns) : triangle_(unknowns), reduced_(unknowns) {}

  void add(const NarrowRow& row, double rhs);

  [[nodiscard]] const NarrowTriangle& triangle() const { return triangle_; }
  [[nodiscard]] double rhs(Index k) const { return reduced_[k]; }

  /// Solves R x = g. The result is not finite if R is singular.
  [[nodiscard]] std::vector<double> solution() const;

 private:
  NarrowTriangle triangle_;
  std::vector<double> reduced_;
};

}  // namespace knotwork
