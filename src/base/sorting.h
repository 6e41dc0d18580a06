// Sorts, ranks and permutations. NaN goes last in either direction.
#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

#include "base/index.h"

namespace knotwork {

enum class Direction { ascending, descending };

inline void sort_numbers(std::span<double> values, Direction direction) {
  const auto end =
      std::partition(values.begin(), values.end(), [](double x) { return !std::isnan(x); });
  std::sort(values.begin(), end);
  if (direction == Direction::descending) std::reverse(values.begin(), end);
}

/// The ranks start at `lowest`. Equal values keep their order.
template <class Rank>
void rank_numbers(std::span<const double> values, Direction direction, Rank lowest, Rank* ranks) {
  const double sign = direction == Direction::descending ? -1 : 1;
  std::vector<std::pair<double, Index>> keyed;
  keyed.reserve(values.size());
  for (Index i = 0; i < std::ssize(values); ++i) {
    if (!std::isnan(values[i])) keyed.emplace_back(sign * values[i], i);
  }
  std::sort(keyed.begin(), keyed.end());
  for (const auto& [key, i] : keyed) ranks[i] = lowest++;
  for (Index i = 0; i < std::ssize(values); ++i) {
    if (std::isnan(values[i])) ranks[i] = lowest++;
  }
}

/// The places of finite values, in ascending order of the values.
std::vector<Index> ascending_order(std::span<const double> values);

/// Puts `item_at(i)` at the place of rank i. That may read the items, and they may be the ranks.
template <class Item, class Rank>
void permute(std::span<Item> items, std::span<const Rank> ranks, Rank lowest, auto item_at) {
  std::vector<Item> moved(items.size());
  for (Index i = 0; i < std::ssize(items); ++i) moved[ranks[i] - lowest] = item_at(i);
  std::ranges::copy(moved, items.begin());
}

}  // namespace knotwork
