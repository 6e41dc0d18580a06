// Single passes over the caller's arrays: their bounds and their order.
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

}  // namespace knotwork::kernels::KNOTWORK_ISA
