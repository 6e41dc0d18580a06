// A caller's array, whose numbers have 4 bytes or 8. An evaluator that reads only a few of them
// must not convert them all, and the core is compiled once for every kind of caller.
#pragma once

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
