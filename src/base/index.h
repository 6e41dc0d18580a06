#pragma once

#include <cassert>  // every layer states its preconditions, which debug builds check
#include <cstdint>

namespace knotwork {

/// Every size and position in the core.
using Index = std::int64_t;

/// The number of a point or a panel where one is stored per point, to halve the memory traffic.
using ShortIndex = std::uint32_t;

constexpr Index divide_up(Index n, Index step) { return (n + step - 1) / step; }
constexpr Index round_up(Index n, Index step) { return divide_up(n, step) * step; }
constexpr Index round_down(Index n, Index step) { return n - n % step; }

/// The half-open range [first, end).
struct Range {
  Index first = 0;
  Index end = 0;

  [[nodiscard]] constexpr Index size() const { return end - first; }
};

/// Part `part` of [0, count) cut into `parts` nearly equal ranges.
constexpr Range share(Index count, Index parts, Index part) {
  const Index size = divide_up(count, parts);
  const Index first = part * size < count ? part * size : count;
  return {first, first + size < count ? first + size : count};
}

}  // namespace knotwork
