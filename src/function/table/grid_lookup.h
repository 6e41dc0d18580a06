// Interpolates one value from a rectangular grid in any dimension, as a weighted sum of the values
// at nearby nodes. No other values are read.
#pragma once

#include <span>

#include "base/interval.h"

namespace knotwork {

/// Where a point lies along one axis of a grid.
struct GridPlace {
  /// Locates a point among two or more grid lines, equally spaced or given. It must be in their
  /// range.
  static GridPlace among_even(Interval ends, Index count, double point);
  static GridPlace among(std::span<const double> lines, double point);

  /// The distance from the point to line `cell + offset`.
  [[nodiscard]] double distance(Index offset) const;

  /// The number of lines on the side of the point that has fewer.
  [[nodiscard]] Index room() const { return std::min(cell + 1, count - 1 - cell); }

  Index count;          ///< The number of lines.
  Index cell;           ///< The point lies between this line and the next.
  double fraction;      ///< How far across the cell it lies, from 0 to 1.
  double width;         ///< The cell's width.
  const double* lines;  ///< Null if they are equally spaced.
};

/// Linear along each axis. Here and below, `places` has an element for each axis, and the first
/// axis runs fastest in `values`.
double multilinear_value(std::span<const GridPlace> places, const double* values);

/// The cubic convolution of R. G. Keys (IEEE Trans. ASSP 29, 1981), for equal spacing.
double convolved_value(std::span<const GridPlace> places, const double* values);

/// The mean over `reach` lines on each side, weighted by 1 / sum of |distance along axis|^power.
double weighted_mean(std::span<const GridPlace> places, const double* values, Index reach,
                     double power);

}  // namespace knotwork
