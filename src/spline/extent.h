#pragma once

#include <optional>
#include <span>

#include "spline/knots.h"

namespace knotwork {

/// The least and greatest of one or more values, or nothing if any is NaN or infinite.
std::optional<Interval> finite_extent(std::span<const double> values);

inline bool all_finite(std::span<const double> values) {
  return values.empty() || finite_extent(values).has_value();
}

}  // namespace knotwork
