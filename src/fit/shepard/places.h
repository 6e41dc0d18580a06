#pragma once

#include <array>
#include <type_traits>

#include "base/buffer.h"

namespace knotwork {

/// Numbers for each of some points in any dimension: together, or in an array for each axis.
template <class Number>
struct PerPlace {
  Index dimension;
  Index count;
  Number* together;
  std::array<Number*, 3> axes = {};

  Number& operator()(Index point, Index axis) const {
    return together != nullptr ? together[point * dimension + axis] : axes[axis][point];
  }
};

using Places = PerPlace<const double>;

/// A quadratic that vanishes at its centre has the terms u1 u1, u1 u2, u2 u2, u1 u3 and so on, and
/// then u1 to ud.
constexpr Index product_terms(Index dimension) { return dimension * (dimension + 1) / 2; }
constexpr Index quadratic_terms(Index dimension) { return product_terms(dimension) + dimension; }

/// Calls `body(d)`, where d is a constant if it is small, so that the loops over it unroll.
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

/// Room for a number on each axis, which can stay in registers if the dimension is a constant.
template <class T, class Dimension>
auto per_axis(Dimension dimension) {
  if constexpr (std::is_integral_v<Dimension>) {
    return SmallBuffer<T, 8>(dimension);
  } else {
    return std::array<T, Dimension::value>();
  }
}

}  // namespace knotwork
