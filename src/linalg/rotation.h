#pragma once

#include <cmath>

#include "kernels/grid/contracts.h"

namespace knotwork {

using kernels::Rotation;

/// The Givens rotation that clears `entry` against `pivot`, which it replaces by their length.
inline Rotation clear_against(double& pivot, double entry) {
  if (entry == 0) return {1, 0};
  const double square = pivot * pivot + entry * entry;
  double length = std::abs(entry);
  if (pivot != 0) {  // std::hypot is slow, and needed only where the squares leave the range
    const bool in_range = square > kernels::negligible_square && std::isfinite(square);
    length = in_range ? std::sqrt(square) : std::hypot(pivot, entry);
  }
  const Rotation rotation = {pivot / length, entry / length};
  pivot = length;
  return rotation;
}

/// Applies it to the elements of one later column: that of the pivot's row, and that of the
/// entry's.
inline void rotate(Rotation by, double& kept, double& loose) {
  const double before = kept;
  kept = by.cosine * before + by.sine * loose;
  loose = by.cosine * loose - by.sine * before;
}

}  // namespace knotwork
