// The test of optimality that the simplex methods share. At a vertex whose active rows are B, the
// gradient g of the objective has multipliers y with y B = g, and the vertex is optimal if each
// lies in its proper range. They are found from a fresh factorisation of the rows of A itself, so
// they owe nothing to the orthonormal basis or the updated inverse that led to the vertex.
#pragma once

#include <optional>
#include <vector>

#include "base/interval.h"
#include "linalg/matrix.h"

namespace knotwork {

struct Multiplier {
  double value;
  double size;  ///< Its change if each entry of B and g changes by its own size, at the worst.

  /// Whether a change of `share` in those entries could bring it into the range.
  [[nodiscard]] bool is_within(Interval range, double share) const {
    return range.lower - share * size <= value && value <= range.upper + share * size;
  }
};

/// `sizes` bounds the sum of the magnitudes of the terms of each entry of the gradient. Returns
/// nothing if the rows are singular.
std::optional<std::vector<Multiplier>> find_multipliers(const Matrix& rows,
                                                        std::span<const double> gradient,
                                                        std::vector<double> sizes);

}  // namespace knotwork
