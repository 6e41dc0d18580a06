// Sums and products of doubles without rounding, overflow or underflow.
#pragma once

#include <array>
#include <cstdint>

namespace knotwork {

/// An integer times a power of 2^32. It has room for products of four differences of any doubles.
class ExactNumber {
 public:
  /// Of a finite value.
  explicit ExactNumber(double value);

  [[nodiscard]] int sign() const { return size_ == 0 ? 0 : sign_; }

  /// The number times 2^-shift, rounded; and a shift that brings it near 1.
  [[nodiscard]] double scaled(int shift) const;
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
  void trim();

  int sign_ = 1;
  int lowest_ = 0;
  int size_ = 0;
  std::array<std::uint32_t, 276> digits_;
};

}  // namespace knotwork
