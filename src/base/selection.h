#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>

#include "base/index.h"

namespace knotwork {

/// Moves the items that pass the test to the front, and returns how many they are. It has no
/// branch that depends on them.
template <class T, class Test>
Index move_to_front(std::span<T> items, Test test) {
  Index count = 0;
  for (T& item : items) {
    const T moving = item;
    item = items[count];
    items[count] = moving;
    count += static_cast<Index>(test(moving));
  }
  return count;
}

/// Calls `take(i)` in order for each i of the range that passes the test. The verdicts are gathered
/// as bits, so no test waits for a branch or a store that depends on the one before.
template <class Test, class Take>
void for_each_passing(Range range, Test test, Take take) {
  for (Index first = range.first; first < range.end; first += 64) {
    std::uint64_t passed = 0;
    for (Index i = std::min(first + 64, range.end) - 1; i >= first; --i)
      passed += passed + static_cast<std::uint64_t>(test(i));
    for (; passed != 0; passed &= passed - 1) take(first + std::countr_zero(passed));
  }
}

/// As std::nth_element, which on short lists spends most of its time on mispredicted branches. This
/// falls back on it if the pivots are unlucky.
template <class T, class Key>
void place_nth(std::span<T> items, Index n, Key key) {
  assert(0 <= n && n < std::ssize(items));
  constexpr int most_passes = 40;
  for (int pass = 0; items.size() > 1; ++pass) {
    if (pass == most_passes) {
      std::ranges::nth_element(items, items.begin() + n, {}, key);
      return;
    }
    const auto a = key(items[items.size() / 4]);
    const auto b = key(items[items.size() / 2]);
    const auto c = key(items[3 * items.size() / 4]);
    const auto pivot = std::max(std::min(a, b), std::min(std::max(a, b), c));
    Index below = move_to_front(items, [&](const T& item) { return key(item) < pivot; });
    if (below == 0) {
      below = move_to_front(items, [&](const T& item) { return key(item) <= pivot; });
      if (n < below) return;  // they all equal the pivot
    }
    items = n < below ? items.first(below) : items.subspan(below);
    if (n >= below) n -= below;
  }
}

}  // namespace knotwork
