// Single passes over an array, for its range, its order and whether it is finite.
#pragma once

#include <limits>
#include <optional>
#include <span>

#include "base/interval.h"
#include "base/scale.h"

namespace knotwork {

/// The least and greatest of one or more values, or nothing if any is NaN or infinite.
std::optional<Interval> finite_extent(std::span<const double> values);

/// The scale that brings finite values near 1.
inline Scale scale_of(Interval extent) { return Scale(extent.magnitude()); }
inline Scale scale_of(std::span<const double> values) {
  return scale_of(finite_extent(values).value_or(Interval()));
}

/// Infinite if any value is not finite.
inline double largest_magnitude(std::span<const double> values) {
  if (values.empty()) return 0;
  const std::optional<Interval> extent = finite_extent(values);
  return extent ? extent->magnitude() : std::numeric_limits<double>::infinity();
}

/// Whether one or more values are all finite and in the range.
inline bool all_within(std::span<const double> values, Interval range) {
  const std::optional<Interval> extent = finite_extent(values);
  return extent && range.contains(extent->lower) && range.contains(extent->upper);
}

inline bool all_finite(std::span<const double> values) {
  return values.empty() || finite_extent(values).has_value();
}

/// Whether no value is NaN or below its predecessor.
bool is_ascending(std::span<const double> values);

/// The least of the steps from each of two or more values to the next. NaN if any is not finite.
double least_step(std::span<const double> values);

/// Whether the weights are finite, and the values too wherever the weight is not zero.
bool all_finite_where_weighted(std::span<const double> values, std::span<const double> weights);

}  // namespace knotwork
