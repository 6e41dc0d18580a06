// A polynomial in Newton's form on nodes in Leja's order, which is stable however they are crowded.
#pragma once

#include <span>
#include <vector>

#include "base/index.h"

namespace knotwork {

/// The indices of `count` of the points: the last, and then each time the one with the greatest
/// product of distances from those before.
std::vector<Index> leja_order(std::span<const double> x, Index count);

/// The polynomial whose errors at ascending points are h, -h, h and so on.
class LevelledPolynomial {
 public:
  /// It has one term fewer than there are points.
  LevelledPolynomial(std::span<const double> x, std::span<const double> y);

  [[nodiscard]] double h() const { return h_; }
  void evaluate(std::span<const double> x, std::span<double> values) const;

  /// The coefficients of 1, x, x^2 and so on.
  [[nodiscard]] std::vector<double> powers() const;

 private:
  double factor_;  ///< Of differences in x. With a range of 4, their products stay near 1.
  std::vector<double> nodes_;
  std::vector<double> terms_;
  double h_;
};

}  // namespace knotwork
