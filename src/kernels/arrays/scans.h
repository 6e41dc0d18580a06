// Single passes over the caller's arrays: bounds, order, and the interval of each value.
#pragma once

#include "base/search_hint.h"
#include "kernels/arrays/contracts.h"
#include "kernels/simd.h"

namespace knotwork::kernels::KNOTWORK_ISA {

inline Extent extent(const double* values, Index count) {
  Vec least(values[0]);
  Vec greatest = least;
  FiniteWatch watch;
  const auto see = [&](Vec a, Vec b) {
    least = min(least, min(a, b));
    greatest = max(greatest, max(a, b));
    watch.see(mul_add(a, zero(), b));
  };
  Index i = 0;
  for (; i + 2 * lanes <= count; i += 2 * lanes) see(load(values + i), load(values + i + lanes));
  for (; i < count; ++i) see(Vec(values[i]), Vec(values[i]));
  return {least_lane(least), greatest_lane(greatest), watch.all_finite()};
}

inline WeightedExtent weighted_extent(const double* f, const double* w, Index count) {
  Vec least_weight(infinity);
  Vec greatest_weight = zero();
  Vec greatest_value = zero();
  Vec used = zero();
  FiniteWatch watch;
  const auto see = [&](Vec any_value, Vec signed_weight) {
    const Vec weight = abs(signed_weight);
    const Mask ignored = weight == zero();
    const Vec value = select(ignored, zero(), abs(any_value));
    least_weight = min(least_weight, select(ignored, Vec(infinity), weight));
    greatest_weight = max(greatest_weight, weight);
    greatest_value = max(greatest_value, value);
    used += select(ignored, zero(), Vec(1.0));
    watch.see(mul_add(value, zero(), weight));
  };
  Index i = 0;
  for (; i + lanes <= count; i += lanes) see(load(f + i), load(w + i));
  if (i < count) {
    const Mask present = lane_numbers() < Vec(static_cast<double>(count - i));
    see(load_some(f + i, count - i), select(present, load_some(w + i, count - i), zero()));
  }
  return {least_lane(least_weight), greatest_lane(greatest_weight), greatest_lane(greatest_value),
          static_cast<Index>(sum(used)), watch.all_finite()};
}

/// This is much of the cost of evaluating one point, so half its loads are aligned, and its
/// comparisons do not wait for each other.
template <bool Strictly, class Number>
[[gnu::always_inline]] inline bool is_in_order(const Number* values, Index count) {
  using Batch = BatchOf<Number>;
  constexpr Index width = Batch::size;
  const auto in_order = [](auto low, auto high) { return Strictly ? low < high : low <= high; };
  const Index last = count - 1 - width;  // the final vector, which overlaps the one before
  if (last < 0) {
    bool ascending = true;
    for (Index i = 1; i < count; ++i) ascending = ascending && in_order(values[i - 1], values[i]);
    return ascending;
  }
  const auto at = [&](Index i) {
    return in_order(Batch::load_unaligned(values + i), Batch::load_unaligned(values + i + 1));
  };
  auto ascending = at(0) & at(last);
  Index i =
      width - static_cast<Index>(reinterpret_cast<std::uintptr_t>(values) / sizeof(Number) % width);
  for (; i + 3 * width <= last; i += 4 * width)
    ascending = ascending & ((at(i) & at(i + width)) & (at(i + 2 * width) & at(i + 3 * width)));
  for (; i < last; i += width) ascending = ascending & at(i);
  return all(ascending);
}

inline bool is_ascending(const double* values, Index count) {
  return is_in_order<false>(values, count);
}

inline double least_step(const double* values, Index count) {
  Vec least(infinity);
  FiniteWatch watch;
  for (Index i = 1; i < count; i += lanes) {
    const Vec step = load_some(values + i, count - i) - load_some(values + i - 1, count - i);
    least = min(least, step);
    watch.see(step);
  }
  return watch.all_finite() ? least_lane(least) : __builtin_nan("");
}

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

/// The same, or -1 unless the values are in order and span a finite length. Then only one count
/// can be right, so the hint's needs no search.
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
  const auto count_at = [&](Vec values, Index first, Index used) {
    const Vec marks = (values - Vec(breaks.origin)) * Vec(breaks.marks_per_unit);
    const Vec clamped = min(max(marks, Vec(0.5)), Vec(breaks.count + 0.5));
    const Vec whole = floor(clamped);
    furthest_from_middle = max(furthest_from_middle, abs(clamped - whole - Vec(0.5)));
    const Lanes passed(whole);
    for (Index lane = 0; lane < used; ++lane)
      counts[first + lane] = static_cast<int>(passed.at[lane]);
  };
  Index i = 0;
  for (; i + lanes <= count; i += lanes) count_at(load(x + i), i, lanes);
  if (i < count) count_at(load_some(x + i, count - i), i, count - i);
  return greatest_lane(furthest_from_middle) < 0.5 - breaks.slack;
}

}  // namespace knotwork::kernels::KNOTWORK_ISA
