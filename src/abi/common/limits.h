#pragma once

#include <algorithm>
#include <compare>
#include <limits>

#include "base/precision.h"
#include "base/system/compiler.h"
#include "nag_basic_types.h"

namespace knotwork::abi {

/// The caller's reals. Whatever they are, the checks and the core see doubles.
#ifdef KNOTWORK_SINGLE
using CallerReal = float;
#else
using CallerReal = double;
#endif
constexpr bool is_single = sizeof(CallerReal) == 4;
constexpr Precision caller_precision = is_single ? Precision::single : Precision::full;

/// NAG's definition: half the gap between 1 and the next real.
constexpr double machine_precision = std::numeric_limits<CallerReal>::epsilon() / 2;

/// The most elements that a caller's array can have: Fortran must be able to loop over it with an
/// Integer, and it must fit in an address space.
constexpr Index longest_array =
    std::min<Index>(std::numeric_limits<Integer>::max() - 1, Index{1} << 44);

/// A length in a workspace formula. It sticks at the largest Index where it would overflow, and so
/// exceeds any real array. Terms must not be negative.
class Length {
 public:
  constexpr Length(Index value) : value_(value) {}

  [[nodiscard]] constexpr Index value() const { return value_; }

  friend Length operator+(Length a, Length b) {
    Index sum = 0;
    return sum_overflows(a.value_, b.value_, sum) ? largest : sum;
  }
  friend Length operator-(Length a, Length b) { return a == largest ? a : a.value_ - b.value_; }
  friend Length operator/(Length a, Length b) { return a == largest ? a : a.value_ / b.value_; }
  friend auto operator<=>(Length a, Length b) = default;  // NOLINT(modernize-use-nullptr)
  friend Length min(Length a, Length b) { return a < b ? a : b; }
  friend Length max(Length a, Length b) { return a < b ? b : a; }
  friend Length operator*(Length a, Length b) {
    Index product = 0;
    return product_overflows(a.value_, b.value_, product) ? largest : product;
  }

  static constexpr Index largest = std::numeric_limits<Index>::max();

 private:
  Index value_;
};

}  // namespace knotwork::abi
