#pragma once

#include <array>
#include <span>

namespace knotwork {

/// Indexes the pairs of things that exist once for each axis.
enum Axis : int { x_axis, y_axis };

template <class T>
using PerAxis = std::array<T, 2>;

constexpr PerAxis<Axis> both_axes = {x_axis, y_axis};
constexpr Axis other(Axis axis) { return axis == x_axis ? y_axis : x_axis; }

/// Abscissae in x and in y: those of scattered points, or the lines of a grid.
using Coordinates = PerAxis<std::span<const double>>;

}  // namespace knotwork
