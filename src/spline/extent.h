#pragma once

#include <optional>
#include <span>

#include "base/scale.h"
#include "spline/knots.h"

namespace knotwork {

/// The least and greatest of one or more values, or nothing if any is NaN or infinite.
std::optional<Interval> finite_extent(std::span<const double> values);

/// The scale that brings finite values near 1.
inline Scale scale_of(Interval extent) { return Scale(std::max(-extent.lower, extent.upper)); }
inline Scale scale_of(std::span<const double> values) {
  return scale_of(finite_extent(values).value_or(Interval()));
}

/// Whether one or more values are all finite and in the range.
inline bool all_within(std::span<const double> values, Interval range) {
  const std::optional<Interval> extent = finite_extent(values);
  return extent && range.contains(extent->lower) && range.contains(extent->upper);
}

inline bool all_finite(std::span<const double> values) {
  return values.empty() || finite_extent(values).has_value();
}

}  // namespace knotwork
