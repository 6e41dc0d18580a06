#include "geometry/point_order.h"

#include <bit>
#include <numeric>

#include "base/counting_sort.h"
#include "base/system/compiler.h"

namespace knotwork {
namespace {

/// Four levels of Hilbert's curve at a time. Each level halves a square both ways, and visits the
/// quarters in a U. The curve within each lower quarter is reflected in a diagonal, so a square has
/// one of four orientations: bit 0 exchanges the axes, and bit 1 reverses both. The index is an
/// orientation, 4 bits of the column and 4 of the row. The entry is the next orientation, and 8
/// bits of the distance along the curve.
constexpr auto hilbert_steps = [] {
  std::array<std::uint16_t, 1024> steps = {};
  for (unsigned index = 0; index < steps.size(); ++index) {
    unsigned orientation = index >> 8;
    unsigned distance = 0;
    for (int bit = 3; bit >= 0; --bit) {
      unsigned right = (index >> (4 + bit) ^ orientation >> 1) & 1;
      unsigned up = (index >> bit ^ orientation >> 1) & 1;
      if (orientation % 2 == 1) std::swap(right, up);
      distance = distance << 2 | (3 * right ^ up);
      if (up == 0) orientation ^= 1 + 2 * right;
    }
    steps[index] = static_cast<std::uint16_t>(orientation << 8 | distance);
  }
  return steps;
}();

/// The distance along Hilbert's curve of a cell in a square of 2^16 by 2^16.
std::uint32_t hilbert_key(std::uint32_t column, std::uint32_t row) {
  std::uint32_t key = 0;
  std::uint32_t step = 0;
  KNOTWORK_UNROLLED
  for (int shift = 12; shift >= 0; shift -= 4) {
    step = hilbert_steps[(step & 0x300) | (column >> shift & 15) << 4 | (row >> shift & 15)];
    key = key << 8 | (step & 255);
  }
  return key;
}

/// The distance of each point's cell along the curve, as a fraction of 2^32. Coordinates are halved
/// so that their differences cannot overflow.
Buffer<std::uint32_t> keys_along_curve(const Places& points, std::span<const ShortIndex> numbers) {
  constexpr Index most_axes = 8;  // further axes are ignored: each would get too few bits
  const Index count = std::ssize(numbers);
  const Index axes = std::min(points.dimension, most_axes);
  std::array<double, most_axes> corner = {};
  double side = 0;
  for (Index j = 0; j < axes; ++j) {
    const Interval extent = points.extent(j, numbers);
    corner[j] = extent.lower / 2;
    side = std::max(side, extent.upper / 2 - corner[j]);
  }
  if (side == 0) return {count, 0};
  const auto cell = [&](Index i, Index j) {
    return static_cast<std::uint32_t>((points(numbers[i], j) / 2 - corner[j]) / side * 0xffff);
  };

  // Morton's key interleaves the leading bits of the axes. `spread` spaces out those of one axis.
  const Index bits = std::min<Index>(8, 32 / axes);
  std::array<std::uint32_t, 256> spread = {};
  for (Index k = 1; axes > 2 && k < 1 << bits; ++k)
    spread[k] = spread[k / 2] << axes | static_cast<std::uint32_t>(k % 2);
  const auto morton_key = [&](Index i) {
    std::uint32_t key = 0;
    for (Index j = 0; j < axes; ++j) key |= spread[cell(i, j) >> (16 - bits)] << j;
    return key << (32 - bits * axes);
  };

  Buffer<std::uint32_t> keys(count);
  parallel_ranges(count, threads_for(count * cost::visit_point), [&](Range part) {
    for (Index i = part.first; i < part.end; ++i)
      keys[i] = axes == 2 ? hilbert_key(cell(i, 0), cell(i, 1)) : morton_key(i);
  });
  return keys;
}

/// Sorts the numbers by their cells, and adds to `crowds` the runs of more than `most` that share a
/// cell. A run of all the numbers is left out, as sorting it again would change nothing.
void sort_by_cells(const Places& points, Cells cells, std::span<ShortIndex> numbers, Index most,
                   std::vector<std::span<ShortIndex>>& crowds) {
  const Index count = std::ssize(numbers);
  const int bits = std::max(1, 61 - std::countl_zero(numbers.size()));  // 4 to 8 points a bucket
  const Buffer<std::uint32_t> keys = keys_along_curve(points, numbers);
  Buffer<std::uint64_t> sorted(count);  // a key in the upper half, and a number in the lower
  const std::vector<Index> starts = counting_sort(
      count, Index{1} << bits, [&](Index i) { return keys[i] >> (32 - bits); },
      [&](Index i, Index place) { sorted[place] = std::uint64_t{keys[i]} << 32 | numbers[i]; });
  for (Index k = 0; cells == Cells::fine && k < Index{1} << bits; ++k)
    std::sort(sorted.data() + starts[k], sorted.data() + starts[k + 1]);
  for (Index i = 0; i < count; ++i) numbers[i] = static_cast<ShortIndex>(sorted[i]);

  const auto cell = [&](Index i) { return sorted[i] >> (cells == Cells::fine ? 32 : 64 - bits); };
  for (Index first = 0, end = 0; first + most < count; first = end) {
    end = first + 1;
    if (cell(first + most) != cell(first)) continue;
    while (end < count && cell(end) == cell(first)) ++end;
    if (end - first < count) crowds.push_back(numbers.subspan(first, end - first));
  }
}

}  // namespace

// Fine cells shrink 65,536 times at each level, so the range of the doubles limits their depth.
// Coarse cells may only halve, so they stop after a few levels.
Buffer<ShortIndex> order_in_space(const Places& points, Cells cells) {
  assert(points.dimension >= 2 && points.count >= 1 && std::in_range<ShortIndex>(points.count));
  constexpr int coarse_levels = 4;
  const Index most_in_cell = cells == Cells::fine ? 16 : 64;
  Buffer<ShortIndex> order(points.count);
  std::iota(order.data(), order.data() + points.count, 0);
  std::vector crowds = {order.span()};
  for (int level = 0; !crowds.empty() && (cells == Cells::fine || level < coarse_levels); ++level) {
    for (const std::span<ShortIndex> crowd : std::exchange(crowds, {}))
      sort_by_cells(points, cells, crowd, most_in_cell, crowds);
  }
  return order;
}

}  // namespace knotwork
