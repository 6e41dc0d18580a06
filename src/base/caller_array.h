// A caller's array of integers, which have 4 bytes or 8. An evaluator reads only a few of them, so
// it must not convert them all. The width is tested at each read, in a branch that is always
// predicted. That lets the core be compiled once for every library, where a template would need an
// instance for each of int, long and long long.
#pragma once

#include <bit>
#include <concepts>
#include <cstdint>
#include <cstring>

#include "base/system/compiler.h"

namespace knotwork {

class CallerIntegers {
 public:
  template <std::signed_integral Number>
  CallerIntegers(const Number* data) : data_(data), is_wide_(sizeof(Number) == 8) {}

  KNOTWORK_ALWAYS_INLINE Index operator[](Index i) const {
    return is_wide_ ? read<std::int64_t>(i) : read<std::int32_t>(i);
  }

  [[nodiscard]] KNOTWORK_ALWAYS_INLINE const void* address(Index i) const {
    return static_cast<const char*>(data_) + i * (is_wide_ ? 8 : 4);
  }

  /// Among the `Count` integers from `first`, the offset of the first that equals `value`, or
  /// `Count` if none does. Branch-free.
  template <int Count>
  [[nodiscard]] KNOTWORK_ALWAYS_INLINE Index count_before(Index value, Index first) const {
    const auto search = [&](auto wanted) {
      unsigned matches = 1;
      KNOTWORK_UNROLLED
      for (int k = Count - 1; k >= 0; --k)
        matches += matches + unsigned{read<decltype(wanted)>(first + k) == wanted};
      return std::countr_zero(matches);
    };
    return is_wide_ ? search(value) : search(static_cast<std::int32_t>(value));
  }

 private:
  /// Copies the bytes, because a long and a long long of the same size may not alias each other.
  template <class Number>
  [[nodiscard]] Number read(Index i) const {
    Number number;
    std::memcpy(&number, static_cast<const char*>(data_) + i * Index{sizeof number}, sizeof number);
    return number;
  }

  const void* data_;
  bool is_wide_;
};

}  // namespace knotwork
