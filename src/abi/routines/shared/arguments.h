// Arguments that several families of routines take.
#pragma once

#include <vector>

#include "abi/common/checks.h"

namespace knotwork::abi {

constexpr int cubic = 3;

/// The knots at each end of a cubic spline.
constexpr Index end_knots = cubic + 1;

/// Scattered points: `m`, `x` and `y`.
struct PointArguments {
  Index count;
  PerAxis<const double*> coordinates;

  [[nodiscard]] Status check_point_count(Index least) const {
    return check_count(Cause::point_count, {"m", count}, least);
  }
  [[nodiscard]] Array array(Axis axis) const {
    return {axis == x_axis ? "x" : "y", coordinates[axis], count};
  }
  [[nodiscard]] Coordinates view() const { return {array(x_axis).values, array(y_axis).values}; }

  /// Stores the bounding box of the points, which must be finite.
  [[nodiscard]] Status measure_box(PerAxis<Interval>& box) const {
    for (const Axis axis : both_axes) {
      if (Status fault = measure(array(axis), box[axis])) return fault;
    }
    return success;
  }

  /// The same, for a box that must have an area.
  [[nodiscard]] Status measure_spread_box(PerAxis<Interval>& box) const {
    if (Status fault = measure_box(box)) return fault;
    for (const Axis axis : both_axes) {
      if (Status fault = check_spread(array(axis), box[axis])) return fault;
    }
    return success;
  }
};

/// A curve cannot have more coefficients than there are distinct values among its ascending `x`.
/// `argument` is the one that asks for them.
Status check_distinct(const Array& x, Index coefficients, Count argument);

/// Stores the ascending order of the elements, which must be finite and distinct.
Status order_distinct(const Array& x, std::vector<Index>& order);

/// The fault of a fit whose results are too large for a double. It blames the largest value.
Fault overflow_fault(const Array& f, std::span<const double> weights = {});

}  // namespace knotwork::abi
