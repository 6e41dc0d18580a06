#include "geometry/exact_number.h"

#include <algorithm>
#include <bit>
#include <cassert>
#include <cmath>

namespace knotwork {

ExactNumber::ExactNumber(double value) : sign_(value < 0 ? -1 : 1), size_(3) {
  assert(std::isfinite(value));
  const auto bits = std::bit_cast<std::uint64_t>(value);
  const auto biased = static_cast<int>(bits >> 52 & 2047);
  constexpr std::uint64_t leading_one = std::uint64_t{1} << 52;
  const std::uint64_t whole = bits % leading_one + (biased > 0 ? leading_one : 0);
  const int exponent = std::max(biased, 1) - 1075;
  const int shift = exponent & 31;
  lowest_ = exponent >> 5;
  digits_[0] = static_cast<std::uint32_t>(whole << shift);
  digits_[1] = static_cast<std::uint32_t>(whole >> (32 - shift));
  digits_[2] = static_cast<std::uint32_t>(whole >> (32 - shift) >> 32);
  trim();
}

// The result has the sign of the term of greater magnitude, so the last carry is never negative.
ExactNumber::ExactNumber(const ExactNumber& a, const ExactNumber& b, int sign_of_b) {
  const ExactNumber& one = a.size_ > 0 ? a : b;
  const ExactNumber& other = b.size_ > 0 ? b : a;
  lowest_ = std::min(one.lowest_, other.lowest_);
  size_ = std::max(one.lowest_ + one.size_, other.lowest_ + other.size_) + 1 - lowest_;
  assert(size_ <= std::ssize(digits_));
  int top = lowest_ + size_ - 1;
  while (top > lowest_ && a.digit(top) == b.digit(top)) --top;
  sign_ = a.digit(top) > b.digit(top) ? a.sign_ : sign_of_b * b.sign_;
  std::int64_t carry = 0;
  for (int i = 0; i < size_; ++i, carry >>= 32) {
    carry += sign_ * (a.sign_ * a.digit(lowest_ + i) + b.digit(lowest_ + i) * sign_of_b * b.sign_);
    digits_[i] = static_cast<std::uint32_t>(carry);
  }
  trim();
}

ExactNumber::ExactNumber(const ExactNumber& a, const ExactNumber& b)
    : sign_(a.sign_ * b.sign_), lowest_(a.lowest_ + b.lowest_), size_(a.size_ + b.size_) {
  assert(size_ <= std::ssize(digits_));
  std::fill_n(digits_.begin(), size_, 0);
  for (int i = 0; i < a.size_; ++i) {
    std::uint64_t carry = 0;
    for (int j = 0; j < b.size_; ++j, carry >>= 32) {
      carry += std::uint64_t{a.digits_[i]} * b.digits_[j] + digits_[i + j];
      digits_[i + j] = static_cast<std::uint32_t>(carry);
    }
    digits_[i + b.size_] = static_cast<std::uint32_t>(carry);
  }
  trim();
}

void ExactNumber::trim() {
  while (size_ > 0 && digits_[size_ - 1] == 0) --size_;
}

double ExactNumber::scaled(int shift) const {
  double sum = 0;
  for (int i = std::max(0, size_ - 3); i < size_; ++i) {
    sum += std::ldexp(digits_[i], 32 * (lowest_ + i) - shift);
  }
  return sign_ * sum;
}

}  // namespace knotwork
