// One value from a grid in any dimension. Only the nodes near the point are read.
#pragma once

#include <span>

#include "base/interval.h"

namespace knotwork {

/// Where a point lies along one axis of a grid.
struct GridPlace {
  /// Between `count` equally spaced lines, or between given ones. The point is within them.
  static GridPlace among_even(Interval ends, Index count, double point);
  static GridPlace among(std::span<const double> lines, double point);

  /// To the line that is `offset` after the start of the cell.
  [[nodiscard]] double distance(Index offset) const;

  /// How many lines there are on the side that has fewer.
  [[nodiscard]] Index room() const { return std::min(cell + 1, count - 1 - cell); }

  Index count;
  Index cell;
  double fraction;      ///< Of the way across the cell.
  double width;         ///< Of the cell.
  const double* lines;  ///< Null if they are equally spaced.
};

/// In each, the first axis runs fastest in `values`.
double multilinear_value(std::span<const GridPlace> places, const double* values);

/// The cubic convolution of R. G. Keys (IEEE Trans. ASSP 29, 1981), for equal spacing.
double convolved_value(std::span<const GridPlace> places, const double* values);

/// The mean over `reach` lines on each side, weighted by 1 / sum of |distance along axis|^power.
double weighted_mean(std::span<const GridPlace> places, const double* values, Index reach,
                     double power);

}  // namespace knotwork
