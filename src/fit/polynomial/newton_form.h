// A polynomial in Newton's form, p(x) = c_0 + s (x - x_0) (c_1 + s (x - x_1) (c_2 + ...)). With the
// nodes in Leja's order, that form is stable however they are crowded.
#pragma once

#include <span>
#include <vector>

#include "base/index.h"

namespace knotwork {

/// Leja's order: the indices of `count` of the ascending points. The last point comes first, and
/// then each time the one with the greatest product of distances from those already taken.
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
  double factor_;  ///< s, which scales the range of x to 4, where long products stay near 1.
  std::vector<double> nodes_;
  std::vector<double> terms_;
  double h_;
};

}  // namespace knotwork
