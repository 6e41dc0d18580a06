// Sums and products of doubles without rounding, overflow or underflow. A number is held as
//
//   sign * sum over i < size of digit[i] * 2^(32 (lowest + i)).
#pragma once

#include <array>
#include <cstdint>

namespace knotwork {

/// It has room for a sum of products of four differences of any doubles, as the circle test needs.
class ExactNumber {
 public:
  /// The value must be finite.
  explicit ExactNumber(double value);

  [[nodiscard]] int sign() const { return size_ == 0 ? 0 : sign_; }

  /// The number times 2^-shift, to within a few rounding errors.
  [[nodiscard]] double scaled(int shift) const;

  /// An exponent e such that 2^(e - 32) <= |number| < 2^e, unless the number is zero.
  [[nodiscard]] int magnitude() const { return 32 * (lowest_ + size_); }

  friend ExactNumber operator+(const ExactNumber& a, const ExactNumber& b) { return {a, b, 1}; }
  friend ExactNumber operator-(const ExactNumber& a, const ExactNumber& b) { return {a, b, -1}; }
  friend ExactNumber operator*(const ExactNumber& a, const ExactNumber& b) { return {a, b}; }

 private:
  ExactNumber(const ExactNumber& a, const ExactNumber& b, int sign_of_b);
  ExactNumber(const ExactNumber& a, const ExactNumber& b);

  /// The digit that is worth 2^(32 place).
  [[nodiscard]] std::int64_t digit(int place) const {
    return place >= lowest_ && place < lowest_ + size_ ? digits_[place - lowest_] : 0;
  }

  /// Drops leading zero digits.
  void trim();

  int sign_ = 1;
  int lowest_ = 0;
  int size_ = 0;

  /// Doubles span 2,098 bits, so a difference takes up to 68 digits, and a product of four 272.
  /// Each sum needs one more for its carry.
  std::array<std::uint32_t, 276> digits_;
};

}  // namespace knotwork
