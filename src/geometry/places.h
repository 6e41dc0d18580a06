// Points in any number of dimensions.
#pragma once

#include <array>
#include <functional>
#include <type_traits>

#include "base/buffer.h"
#include "base/interval.h"

namespace knotwork {

/// A view of `dimension` numbers for each of `count` points. They are stored point by point in
/// `together`, or, if that is null, in a separate array for each of up to three axes.
template <class Number>
struct PerPlace {
  Index dimension;
  Index count;
  Number* together;
  std::array<Number*, 3> axes = {};

  Number& operator()(Index point, Index axis) const {
    return together != nullptr ? together[point * dimension + axis] : axes[axis][point];
  }

  /// The range along an axis of one or more of the points, whose numbers are `number_of(item)`.
  template <class Items, class NumberOf = std::identity>
  [[nodiscard]] Interval extent(Index axis, const Items& items, NumberOf number_of = {}) const {
    const double first = (*this)(number_of(items.front()), axis);
    Interval range = {first, first};
    for (const auto& item : items) {
      const double value = (*this)(number_of(item), axis);
      range = {std::min(range.lower, value), std::max(range.upper, value)};
    }
    return range;
  }
};

using Places = PerPlace<const double>;

/// Calls `body(d)`, with d as a compile-time constant if it is 2 or 3, so that loops over it
/// unroll.
template <class Body>
auto with_dimension(Index dimension, Body body) {
  if (dimension == 2) return body(std::integral_constant<Index, 2>());
  if (dimension == 3) return body(std::integral_constant<Index, 3>());
  return body(dimension);
}

template <class Dimension>
double square_distance(Dimension dimension, const double* place, const double* p) {
  double square = 0;
  for (Index j = 0; j < dimension; ++j) square += (p[j] - place[j]) * (p[j] - place[j]);
  return square;
}

}  // namespace knotwork
