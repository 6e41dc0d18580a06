#include "fit/triangles/insertion_order.h"

#include <bit>

#include "base/counting_sort.h"
#include "base/interval.h"

namespace knotwork {
namespace {

/// A place along the curve in the upper half, and the number of a point in the lower.
using Keyed = std::uint64_t;

constexpr int bits_of_side = 16;

std::uint32_t hilbert_place(std::uint32_t column, std::uint32_t row) {
  std::uint32_t place = 0;
  for (int bit = bits_of_side - 1; bit >= 0; --bit) {
    const std::uint32_t right = column >> bit & 1;
    const std::uint32_t up = row >> bit & 1;
    place = place << 2 | (3 * right ^ up);
    // The two lower quarters are mirrored, each in a diagonal.
    const std::uint32_t change = (up - 1) & (column ^ row ^ (0 - right));
    column ^= change;
    row ^= change;
  }
  return place;
}

void sort_keys(std::span<Keyed> keys) {
  constexpr int top_bits = 16;
  if (keys.size() < 1 << top_bits) return std::sort(keys.begin(), keys.end());
  Buffer<Keyed> moved(std::ssize(keys));
  const std::vector<Index> starts = counting_sort(
      moved.size(), 1 << top_bits, [&](Index i) { return keys[i] >> (64 - top_bits); },
      [&](Index i, Index place) { moved[place] = keys[i]; });
  for (Index k = 0; k < 1 << top_bits; ++k) {
    std::sort(moved.data() + starts[k], moved.data() + starts[k + 1]);
  }
  std::ranges::copy(moved.span(), keys.begin());
}

/// A cluster that falls in one cell gets a curve of its own.
// NOLINTNEXTLINE(misc-no-recursion): each level is 65,536 times smaller
void sort_along_curve(std::span<const double> x, std::span<const double> y, std::span<Keyed> keys) {
  const auto point_of = [](Keyed key) { return static_cast<std::uint32_t>(key); };
  const auto halved_extent = [&](std::span<const double> values) {
    Interval extent = {values[point_of(keys[0])], values[point_of(keys[0])]};
    for (const Keyed key : keys) {
      const double value = values[point_of(key)];
      extent = {std::min(extent.lower, value), std::max(extent.upper, value)};
    }
    return Interval{extent.lower / 2, extent.upper / 2};  // whose length cannot overflow
  };
  const Interval across = halved_extent(x);
  const Interval up = halved_extent(y);
  const double side = std::max(across.length(), up.length());
  if (side == 0) return;
  const auto cell = [&](double value, Interval extent) {
    return static_cast<std::uint32_t>((value / 2 - extent.lower) / side *
                                      ((1 << bits_of_side) - 1));
  };
  for (Keyed& key : keys) {
    const std::uint32_t i = point_of(key);
    key = Keyed{hilbert_place(cell(x[i], across), cell(y[i], up))} << 32 | i;
  }
  sort_keys(keys);
  for (std::size_t first = 0, end = 0; first < keys.size(); first = end) {
    while (end < keys.size() && keys[end] >> 32 == keys[first] >> 32) ++end;
    if (end - first > 16) sort_along_curve(x, y, keys.subspan(first, end - first));
  }
}

}  // namespace

Buffer<std::uint32_t> insertion_order(std::span<const double> x, std::span<const double> y) {
  Buffer<Keyed> keys(std::ssize(x));
  for (Index i = 0; i < keys.size(); ++i) keys[i] = i;
  sort_along_curve(x, y, keys.span());

  constexpr int rounds = 12;
  const auto round_of = [](Index i) {
    std::uint64_t mixed = (i + 1) * 0x9e3779b97f4a7c15;
    mixed = (mixed ^ mixed >> 32) * 0x9e3779b97f4a7c15;
    return std::max(0, rounds - 1 - std::countl_zero(mixed) / 3);
  };
  Buffer<std::uint32_t> order(keys.size());
  counting_sort(keys.size(), rounds, round_of,
                [&](Index i, Index place) { order[place] = static_cast<std::uint32_t>(keys[i]); });
  return order;
}

}  // namespace knotwork
