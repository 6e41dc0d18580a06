// Single passes over the caller's arrays: bounds, order, and the interval of each value.
#pragma once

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

inline bool is_ascending(const double* values, Index count) {
  if (count <= lanes) {
    bool ascending = true;
    for (Index i = 1; i < count; ++i) ascending = ascending && values[i - 1] <= values[i];
    return ascending;
  }
  const auto ascends_at = [&](Index i) { return load(values + i) <= load(values + i + 1); };
  // This is much of the cost of evaluating one point, so it reads each cache line once, and keeps
  // the comparisons independent of each other.
  Mask ascending[4] = {ascends_at(0), ascends_at(0), ascends_at(0), ascends_at(count - 1 - lanes)};
  Index i =
      lanes - static_cast<Index>(reinterpret_cast<std::uintptr_t>(values) / sizeof(double) % lanes);
  Vec before(values[i - 1]);
  const auto advance = [&](Mask& so_far) {
    const Vec next = load(values + i);
    so_far = so_far & (shifted_in(before, next) <= next);
    before = next;
    i += lanes;
  };
  while (i + 4 * lanes <= count) {
    for (Mask& so_far : ascending) advance(so_far);
  }
  while (i + lanes <= count) advance(ascending[0]);
  return all((ascending[0] & ascending[1]) & (ascending[2] & ascending[3]));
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

/// How many of two or more values are at or below x, or -1 unless they are finite and in order.
template <bool Strictly, class Number>
[[gnu::always_inline]] inline Index checked_count(const Number* values, Index count, Number x) {
  using Batch = BatchOf<Number>;
  if (!(values[0] > -infinity && values[count - 1] < infinity)) return -1;
  constexpr Index width = Batch::size;
  const auto in_order = [](auto low, auto high) { return Strictly ? low < high : low <= high; };
  const Index last = count - 1 - width;  // the final vector, which overlaps the one before
  if (last < 0) {
    auto passed = static_cast<Index>(values[0] <= x);
    for (Index i = 1; i < count; ++i) {
      if (!in_order(values[i - 1], values[i])) return -1;
      passed += static_cast<Index>(values[i] <= x);
    }
    return passed;
  }
  const auto at = [&](Index i) { return Batch::load_unaligned(values + i); };
  auto ascending = in_order(at(last), at(last + 1));
  Index passed = 0;
  for (Index i = 0; i <= last; i += width) {
    ascending = ascending & in_order(at(i), at(i + 1));
    passed += count_true(at(i) <= Batch(x));
  }
  const Index in_last = count_true(at(last + 1) <= Batch(x));
  return all(ascending) ? (in_last > 0 ? last + 1 + in_last : passed) : -1;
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
