#pragma once

#include <span>

#include "base/buffer.h"
#include "kernels/kernels.h"

namespace knotwork {

using kernels::Contributor;

inline Contributor contributor(const double* place, double f, double radius, const double* terms) {
  return {place, f, radius * radius, 1 / radius, terms};
}

/// A few points at which the kernel evaluates Shepard's weighted mean at once, and their results.
class PointGroup {
 public:
  static constexpr Index most = kernels::group;

  explicit PointGroup(Index dimension) : dimension_(dimension), rows_((6 * dimension + 2) * most) {}

  /// Evaluates at `count` points, where point k has `coordinate(k, j)` on axis j.
  template <class Coordinate>
  void blend(std::span<const Contributor> nodes, Index count, Coordinate coordinate) {
    assert(!nodes.empty() && 1 <= count && count <= most);
    for (Index j = 0; j < dimension_; ++j) {
      for (Index k = 0; k < most; ++k)
        row(dimension_ + 2 + j)[k] = coordinate(std::min(k, count - 1), j);
    }
    kernels::active().blend(
        nodes.data(), std::ssize(nodes),
        {dimension_, count, row(dimension_ + 2), row(0), row(2 * dimension_ + 2)});
  }

  [[nodiscard]] bool is_reached(Index k) const { return row(dimension_ + 1)[k] > 0; }

  /// Stores the value at point k, and then the gradient.
  void store(Index k, double* results) const {
    for (Index j = 0; j <= dimension_; ++j) results[j] = row(j)[k];
  }

 private:
  [[nodiscard]] double* row(Index i) const { return rows_.data() + i * most; }

  Index dimension_;
  SmallBuffer<double, 32 * most> rows_;  ///< The results, the coordinates, and scratch.
};

}  // namespace knotwork
