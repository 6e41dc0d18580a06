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

/// The distance along Hilbert's curve of a cell in a square of 2^16 by 2^16. Only the leading
/// `bits` are needed.
std::uint32_t hilbert_key(std::uint32_t column, std::uint32_t row, int bits) {
  std::uint32_t key = 0;
  std::uint32_t step = 0;
  KNOTWORK_UNROLLED
  for (int k = 0; k < 4; ++k) {
    if (8 * k >= bits) break;
    const int shift = 12 - 4 * k;
    step = hilbert_steps[(step & 0x300) | (column >> shift & 15) << 4 | (row >> shift & 15)];
    key |= (step & 255) << 2 * shift;
  }
  return key;
}

/// Sets keys[k], for each of the numbers k, to the distance of that point's cell along the curve,
/// as a fraction of 2^32 with at least `key_bits` bits. Coordinates are halved so that their
/// differences cannot overflow.
void store_keys(const Places& points, std::span<const ShortIndex> numbers, int key_bits,
                std::uint32_t* keys) {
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
  if (side == 0) side = 1;
  const auto cell = [&](Index i, Index j) {
    return static_cast<std::uint32_t>((points(i, j) / 2 - corner[j]) / side * 0xffff);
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

  parallel_ranges(count, threads_for(count * cost::visit_point), [&](Range part) {
    for (const ShortIndex i : numbers.subspan(part.first, part.size()))
      keys[i] = axes == 2 ? hilbert_key(cell(i, 0), cell(i, 1), key_bits) : morton_key(i);
  });
}

/// Sorts the numbers by their cells, and adds to `crowds` the long runs that share a
/// cell. A run of all the numbers is left out, as sorting it again would change nothing.
void sort_by_cells(const Places& points, Cells cells, std::span<ShortIndex> numbers,
                   std::uint32_t* keys, std::vector<std::span<ShortIndex>>& crowds) {
  const std::size_t most = cells == Cells::fine ? 16 : 64;
  const int bits = std::max(1, 61 - std::countl_zero(numbers.size()));  // 4 to 8 points a bucket
  const int key_bits = cells == Cells::fine ? 32 : bits;
  store_keys(points, numbers, key_bits, keys);
  const std::vector given(numbers.begin(), numbers.end());
  const std::vector<Index> starts = counting_sort(
      std::ssize(given), Index{1} << bits, [&](Index i) { return keys[given[i]] >> (32 - bits); },
      [&](Index i, Index place) { numbers[place] = given[i]; });

  const auto cell = [&](ShortIndex i) { return keys[i] >> (32 - key_bits); };
  for (Index k = 0; k < Index{1} << bits; ++k) {
    std::span<ShortIndex> rest = numbers.subspan(starts[k], starts[k + 1] - starts[k]);
    if (cells == Cells::fine)
      std::ranges::sort(rest, {}, [&](ShortIndex i) { return std::uint64_t{keys[i]} << 32 | i; });
    while (rest.size() > most) {
      std::size_t run = 1;
      while (run < rest.size() && cell(rest[run]) == cell(rest[0])) ++run;
      if (most < run && run < numbers.size()) crowds.push_back(rest.first(run));
      rest = rest.subspan(run);
    }
  }
}

}  // namespace

// Fine cells shrink 65,536 times at each level, so the range of the doubles limits their depth.
// Coarse cells may only halve, so they stop after a few levels.
Buffer<ShortIndex> order_in_space(const Places& points, Cells cells) {
  assert(points.dimension >= 2 && points.count >= 1 && std::in_range<ShortIndex>(points.count));
  constexpr int coarse_levels = 4;
  Buffer<std::uint32_t> keys(points.count);
  Buffer<ShortIndex> order(points.count);
  std::iota(order.data(), order.data() + points.count, 0);
  std::vector crowds = {order.span()};
  for (int level = 0; !crowds.empty() && (cells == Cells::fine || level < coarse_levels); ++level) {
    for (const std::span<ShortIndex> crowd : std::exchange(crowds, {}))
      sort_by_cells(points, cells, crowd, keys.data(), crowds);
  }
  return order;
}

}  // namespace knotwork
