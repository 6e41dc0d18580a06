#include "fit/shepard/morton_order.h"

#include <numeric>

#include "base/counting_sort.h"
#include "fit/shepard/stored_form.h"

namespace knotwork {
namespace {

/// Sorts into cells of a few points each over their own box, and returns where each cell starts.
std::vector<Index> sort_into_cells(const Places& points, std::span<ShortIndex> order) {
  const Index count = std::ssize(order);
  const Index axes = std::min<Index>(points.dimension, 8);
  const Index bits = (62 - std::countl_zero(order.size())) / axes;
  Buffer<ShortIndex> cells(count, 0);
  for (Index j = 0; j < axes; ++j) {
    Interval extent = {points(order[0], j), points(order[0], j)};
    for (const Index point : order)
      extent = {std::min(extent.lower, points(point, j)), std::max(extent.upper, points(point, j))};
    const std::array ruler = {extent.lower, 0x1p31 / extent.length()};
    std::vector<ShortIndex> spread(Index{1} << bits, 0);  // each bit, moved to this axis's place
    for (Index code = 1; code < std::ssize(spread); ++code)
      spread[code] = spread[code / 2] << axes | static_cast<ShortIndex>(code % 2 << j);
    parallel_ranges(count, threads_for(count * cost::locate_point), [&](Range part) {
      for (Index i = part.first; i < part.end; ++i)
        cells[i] |= spread[code_of_coordinate(points(order[i], j), ruler.data()) >> (31 - bits)];
    });
  }
  const std::vector<ShortIndex> given(order.begin(), order.end());
  return counting_sort(
      count, Index{1} << (bits * axes), [&](Index i) { return cells[i]; },
      [&](Index i, Index place) { order[place] = given[i]; });
}

}  // namespace

// A cluster, or all but one far point, may fall into a single cell. That is sorted again.
Buffer<ShortIndex> morton_order(const Places& points) {
  constexpr Index crowded = 64;
  constexpr int most_rounds = 4;
  Buffer<ShortIndex> order(points.count);
  std::iota(order.data(), order.data() + points.count, 0);
  std::vector parts = {order.span()};
  for (int round = 0; round < most_rounds; ++round) {
    for (const std::span<ShortIndex> part : std::exchange(parts, {})) {
      const std::vector<Index> starts = sort_into_cells(points, part);
      for (std::size_t cell = 0; cell + 1 < starts.size(); ++cell) {
        const Index size = starts[cell + 1] - starts[cell];
        if (size > crowded) parts.push_back(part.subspan(starts[cell], size));
      }
    }
  }
  return order;
}

}  // namespace knotwork
