#pragma once

#include <algorithm>
#include <cmath>

namespace knotwork {

/// A power of two that brings data near 1, so that their squares neither overflow nor underflow.
/// Scaling by it is exact.
class Scale {
 public:
  Scale() = default;

  /// For data whose largest magnitude is `largest`.
  explicit Scale(double largest)
      : exponent_(largest > 0 ? std::clamp(std::ilogb(largest), -1022, 1022) : 0) {}

  /// What to multiply the data by.
  [[nodiscard]] double factor() const { return std::ldexp(1.0, -exponent_); }
  [[nodiscard]] double inverse() const { return std::ldexp(1.0, exponent_); }

  [[nodiscard]] double undo(double value) const { return std::ldexp(value, exponent_); }

  /// Conversions for sums of squares of the data, whose own factor may not be representable.
  [[nodiscard]] double apply_to_square(double sum) const { return std::ldexp(sum, -2 * exponent_); }
  [[nodiscard]] double undo_on_square(double sum) const { return std::ldexp(sum, 2 * exponent_); }

  /// The scale of a product, and of a quotient.
  friend Scale operator*(Scale a, Scale b) {
    a.exponent_ += b.exponent_;
    return a;
  }
  friend Scale operator/(Scale a, Scale b) {
    a.exponent_ -= b.exponent_;
    return a;
  }

 private:
  int exponent_ = 0;
};

}  // namespace knotwork
