// A double Chebyshev series, the sum of a_ij T_i(x) T_j(y), fitted to data on lines of constant y
// by the method of C. W. Clenshaw and J. G. Hayes (J. Inst. Maths Applics 1, 1965).
//
// Each line s is fitted in x, giving coefficients c_is with standard deviations d_is. For each i,
// the sum of a_ij T_j(y_s) is then fitted to the c_is, with weights 1/d_is. That is the
// least-squares surface only if the lines all have the same abscissae and weights.
#pragma once

#include "fit/polynomial/chebyshev_problem.h"

namespace knotwork {

/// Counts the distinct abscissae at which neither the weight nor the factor is zero, stopping at
/// `enough`. The abscissae must ascend.
Index useful_places(const PolynomialData& data, std::span<const double> factor, Index enough);

struct LinesFit {
  std::span<const PolynomialData> lines;
  std::span<const double> y;  ///< Strictly ascending.
  Index x_terms;
  Index y_terms;

  /// Chebyshev series that must be factors of the surface. The counts of terms are for the product.
  std::span<const double> x_factor;
  std::span<const double> y_factor;

  /// The a_ij, with j running fastest. The result is empty if a fit is singular or overflows.
  [[nodiscard]] std::vector<double> coefficients() const;
};

}  // namespace knotwork
