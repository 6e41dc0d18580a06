#pragma once

#include <array>
#include <cmath>
#include <limits>
#include <span>

#include "kernels/kernels.h"

namespace knotwork {

/// Stores the value of a HermiteCurve at one point, and its slope unless `slope` is null. Any two
/// or more breaks are safe. Returns false, and stores nothing, if they do not increase, if the
/// point is outside them, or if a result is not finite as a `Stored`.
template <class Stored>
bool try_quick_path(std::span<const Stored> breaks, const Stored* f, const Stored* d, Stored x,
                    Stored* value, Stored* slope) {
  std::array<double, 2> results;
  kernels::active().one_point<Stored>().hermite_at(breaks.data(), std::ssize(breaks), f, d, x,
                                                   results.data());
  constexpr double largest = std::numeric_limits<Stored>::max();
  if (!(std::abs(results[0]) <= largest && std::abs(results[1]) <= largest)) return false;
  *value = static_cast<Stored>(results[0]);
  if (slope != nullptr) *slope = static_cast<Stored>(results[1]);
  return true;
}

}  // namespace knotwork
