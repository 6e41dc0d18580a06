// The core computes in doubles. Some callers keep their data and its results in floats.
#pragma once

#include <cmath>
#include <limits>
#include <span>

#include "base/index.h"

namespace knotwork {

/// How results will be stored. A fit that knows can return what is best after that rounding.
enum class Precision { full, single };

inline bool fits_in_float(double value) {
  return std::abs(value) <= std::numeric_limits<float>::max();
}

inline double as_stored(double value, Precision precision) {
  return precision == Precision::single ? static_cast<float>(value) : value;
}

/// Long arrays are shared among threads.
void widen(std::span<const float> values, double* to);
void narrow(std::span<const double> values, float* to);

}  // namespace knotwork
