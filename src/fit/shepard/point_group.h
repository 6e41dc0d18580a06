#pragma once

#include <span>

#include "fit/shepard/places.h"
#include "kernels/kernels.h"

namespace knotwork {

using kernels::Contributor;

inline Contributor contributor(const double* place, double f, double radius, const double* terms) {
  return {place, f, radius * radius, 1 / radius, terms};
}

/// A few points that are blended together, and their results.
class PointGroup {
 public:
  static constexpr Index most = kernels::group;

  explicit PointGroup(Index dimension) : dimension_(dimension), rows_((6 * dimension + 2) * most) {}

  /// At `count` points, from one or more nodes. `coordinate(k, j)` is that of point k on axis j.
  template <class Coordinate>
  void blend(std::span<const Contributor> nodes, Index count, Coordinate coordinate) {
    for (Index j = 0; j < dimension_; ++j) {
      for (Index k = 0; k < most; ++k)
        row(dimension_ + 2 + j)[k] = coordinate(std::min(k, count - 1), j);
    }
    kernels::active().blend(
        nodes.data(), std::ssize(nodes),
        {dimension_, count, row(dimension_ + 2), row(0), row(2 * dimension_ + 2)});
  }

  [[nodiscard]] bool is_reached(Index k) const { return row(dimension_ + 1)[k] > 0; }

  /// Its value, and then its gradient.
  void store(Index k, double* results) const {
    for (Index j = 0; j <= dimension_; ++j) results[j] = row(j)[k];
  }

 private:
  [[nodiscard]] double* row(Index i) const { return rows_.data() + i * most; }

  Index dimension_;
  SmallBuffer<double, 32 * most> rows_;  ///< The results, the coordinates, and scratch.
};

}  // namespace knotwork
