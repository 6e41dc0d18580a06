// The vector forms of count_at_or_below() (base/interval.h): for one point among breaks whose order
// must be checked anyway, and for a batch of points.
#pragma once

#include "base/search_hint.h"
#include "kernels/arrays/scans.h"

namespace knotwork::kernels::KNOTWORK_ISA {

/// How many ascending values are at or below x. The first value of each block shows which block
/// to count, and no step waits for the one before.
template <class Number>
[[gnu::always_inline]] inline Index count_passed(const Number* values, Index count, Number x) {
  using Batch = BatchOf<Number>;
  constexpr Index width = Batch::size;
  constexpr Index block = 4 * width;
  Index first = 0;
  if (count < width) {
    for (Index i = 0; i < count; ++i) first += static_cast<Index>(values[i] <= x);
    return first;
  }
  const auto passed_at = [&](Index i) {
    return count_true(Batch::load_unaligned(values + i) <= Batch(x));
  };
  if (count <= 2 * block) {
    for (Index i = 0; i + width < count; i += width) first += passed_at(i);
    const Index in_last = passed_at(count - width);
    return in_last > 0 ? count - width + in_last : first;
  }
  for (Index i = block; i < count; i += block) first += block * static_cast<Index>(values[i] <= x);
  first = smaller(first, count - block);
  return first + (passed_at(first) + passed_at(first + width)) +
         (passed_at(first + 2 * width) + passed_at(first + 3 * width));
}

/// The same count, or -1 unless the values are in order and span a finite length. In ordered values
/// only one interval holds x, so if the hint's interval does, no search is needed.
template <bool Strictly, class Number>
[[gnu::always_inline]] inline Index checked_count(const Number* values, Index count, Number x,
                                                  SearchHint& hint) {
  Index passed = hint.get();
  // Among fewer, random points would meet the hint often enough to spoil the branch's prediction.
  constexpr Index worth_a_hint = 20;
  if (count < worth_a_hint) {
    passed = count_passed(values, count, x);
  } else if (passed < 1 || passed >= count || (values[passed - 1] <= x) != (x < values[passed])) {
    passed = count_passed(values, count, x);
    hint.set(passed);
  }
  if (double{values[count - 1]} - values[0] < infinity && is_in_order<Strictly>(values, count)) {
    keep_as_branch();
    return passed;
  }
  return -1;
}

inline void count_breaks(const BucketTable& table, const double* __restrict x, Index count,
                         ShortIndex* __restrict counts) {
  const double origin = table.origin;
  const double buckets_per_unit = table.buckets_per_unit;
  const double last_bucket = table.last_bucket;
  for (Index i = 0; i < count; ++i) {
    const double position = (x[i] - origin) * buckets_per_unit;
    const double above_first = position > 0 ? position : 0;
    counts[i] = static_cast<int>(above_first < last_bucket ? above_first : last_bucket);
  }

  const double* const breaks = table.breaks;
  const ShortIndex* const before = table.before;
  const auto advance = [&](Index i, ShortIndex known, ShortIndex step) {
    counts[i] = known + step * static_cast<ShortIndex>(breaks[known + step - 1] <= x[i]);
  };
  const ShortIndex first_step = table.first_step;
  if (first_step == 1) {
    for (Index i = 0; i < count; ++i) advance(i, before[counts[i]], 1);
    return;
  }
  for (Index i = 0; i < count; ++i) counts[i] = before[counts[i]];
  for (ShortIndex step = first_step; step > 0; step /= 2) {
    for (Index i = 0; i < count; ++i) advance(i, counts[i], step);
  }
}

inline bool count_even_breaks(const EvenBreaks& breaks, const double* __restrict x, Index count,
                              ShortIndex* __restrict counts) {
  Vec furthest_from_middle = zero();
  const auto count_at = [&](Vec values) {
    const Vec marks = (values - Vec(breaks.origin)) * Vec(breaks.marks_per_unit);
    const Vec clamped = min(max(marks, Vec(0.5)), Vec(breaks.count + 0.5));
    const Vec whole = floor(clamped);
    furthest_from_middle = max(furthest_from_middle, abs(clamped - whole - Vec(0.5)));
    return whole;
  };
  Index i = 0;
  for (; i + lanes <= count; i += lanes) store_whole(counts + i, count_at(load(x + i)));
  if (i < count) {
    const Lanes last(count_at(load_some(x + i, count - i)));
    for (Index lane = 0; i + lane < count; ++lane)
      counts[i + lane] = static_cast<int>(last.at[lane]);
  }
  return greatest_lane(furthest_from_middle) < 0.5 - breaks.slack;
}

}  // namespace knotwork::kernels::KNOTWORK_ISA
