// Programs evaluate one point a call, and mostly in order, so the next search of an array tends to
// end where the last one did. No result may depend on a hint, even if the array has changed. So
// where the array's order is not checked, the hint only chooses between two forms of the same
// bisection.
//
// The hints are a table, indexed by the array's address and by the caller's stack, which tells
// threads apart. Unlike thread-local storage, that needs no call to reach, allocates nothing in a
// signal handler, and has nothing to undo at a fork or an unloading.
#pragma once

#include <atomic>
#include <bit>

#include "base/interval.h"
#include "base/system/compiler.h"

namespace knotwork {

class SearchHint {
 public:
  static SearchHint& of(const void* array) {
    const char on_stack = 0;
    const auto key =
        std::bit_cast<std::uintptr_t>(array) + (std::bit_cast<std::uintptr_t>(&on_stack) >> 16);
    return table[key * 0x9e3779b97f4a7c15 >> (64 - table_bits)];
  }

  [[nodiscard]] Index get() const { return place_.load(std::memory_order_relaxed); }
  void set(Index place) { place_.store(static_cast<ShortIndex>(place), std::memory_order_relaxed); }

 private:
  static constexpr int table_bits = 10;
  static SearchHint table[1 << table_bits];

  alignas(64) std::atomic<ShortIndex> place_ = 0;
};

/// The bisection of count_at_or_below(), with branches. If it goes the way that it went last time,
/// the processor runs ahead, and no step waits for the one before.
template <class Number>
inline Index count_by_branching(std::span<const Number> breaks, Number x) {
  const Number* base = breaks.data();
  for (std::size_t count = breaks.size(); count > 1; count -= count / 2) {
    if (base[count / 2] <= x) {
      base += count / 2;
      keep_as_branch();
    }
  }
  if (!(*base <= x)) return base - breaks.data();
  keep_as_branch();
  return base - breaks.data() + 1;
}

/// As count_at_or_below(). There is a number before the breaks, and one after them.
template <class Number>
KNOTWORK_ALWAYS_INLINE inline Index count_with_hint(std::span<const Number> breaks, Number x) {
  // Among fewer, random points would meet the hint often enough to spoil the branch's prediction.
  constexpr Index worth_a_hint = 32;
  const Index size = std::ssize(breaks);
  if (size < worth_a_hint) return count_at_or_below(breaks, x);
  SearchHint& hint = SearchHint::of(breaks.data());
  const Index last = hint.get();
  const Number* const above = breaks.data() + (last < size ? last : size);
  if ((above[-1] <= x) == (x <= above[0])) return count_by_branching(breaks, x);
  const Index count = count_at_or_below(breaks, x);
  hint.set(count);
  return count;
}

}  // namespace knotwork
