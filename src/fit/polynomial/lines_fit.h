// The surface of C. W. Clenshaw and J. G. Hayes (J. Inst. Maths Applics 1, 1965) through data on
// lines of constant y. It is not the least-squares surface, unless the lines are all alike.
#pragma once

#include "fit/polynomial/chebyshev_problem.h"

namespace knotwork {

/// Counts, as far as `enough`, the distinct places where neither the weight nor the factor is zero.
Index useful_places(const PolynomialData& data, std::span<const double> factor, Index enough);

struct LinesFit {
  std::span<const PolynomialData> lines;
  std::span<const double> y;  ///< Strictly ascending.
  Index x_terms;
  Index y_terms;

  /// Series that the surface must contain. The numbers of terms are those of the product.
  std::span<const double> x_factor;
  std::span<const double> y_factor;

  /// Fits each line in x. Then fits each coefficient in y, weighted by its precision on each line.
  /// The y index of the result runs fastest. It is empty if a fit is singular or overflows.
  [[nodiscard]] std::vector<double> coefficients() const;
};

}  // namespace knotwork
