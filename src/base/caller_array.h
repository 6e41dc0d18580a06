// A caller's array, whose numbers have 4 bytes or 8. An evaluator that reads only a few of them
// must not convert them all, and the core is compiled once for every kind of caller.
#pragma once

#include <bit>
#include <cstdint>
#include <cstring>

#include "base/system/compiler.h"

namespace knotwork {

template <class Narrow, class Wide>
class CallerArray {
 public:
  CallerArray() = default;
  template <class Number>
  CallerArray(const Number* data) : data_(data), is_wide_(sizeof(Number) == sizeof(Wide)) {}

  KNOTWORK_ALWAYS_INLINE Wide operator[](Index i) const {
    return is_wide_ ? read<Wide>(i) : read<Narrow>(i);
  }

  /// How many of the `Count` numbers from `first` come before one that equals `value`.
  template <int Count>
  [[nodiscard]] KNOTWORK_ALWAYS_INLINE Index count_before(Wide value, Index first) const {
    const auto search = [&](auto wanted) {
      unsigned matches = 1;
      KNOTWORK_UNROLLED
      for (int k = Count - 1; k >= 0; --k)
        matches += matches + unsigned{read<decltype(wanted)>(first + k) == wanted};
      return std::countr_zero(matches);
    };
    return is_wide_ ? search(value) : search(static_cast<Narrow>(value));
  }

  /// Starts to fetch a number into the cache.
  KNOTWORK_ALWAYS_INLINE void request(Index i) const {
    prefetch(static_cast<const char*>(data_) + i * (is_wide_ ? sizeof(Wide) : sizeof(Narrow)));
  }

 private:
  /// A long and a long long may have the same size, and may not be read as each other.
  template <class Number>
  [[nodiscard]] Number read(Index i) const {
    Number number;
    std::memcpy(&number, static_cast<const char*>(data_) + i * Index{sizeof number}, sizeof number);
    return number;
  }

  const void* data_ = nullptr;
  bool is_wide_ = false;
};

using CallerIntegers = CallerArray<std::int32_t, std::int64_t>;
using CallerReals = CallerArray<float, double>;

}  // namespace knotwork
