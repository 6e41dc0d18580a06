// Weighted least squares among the polynomials that have given values and derivatives at some
// points. They all have the form
//
//   p = mu + nu q,
//
// where mu is the polynomial of least degree that meets the conditions, and nu is the one that
// meets them with zeros. So q is the unconstrained fit of nu q to y - mu.
#pragma once

#include <optional>

#include "fit/polynomial/chebyshev_problem.h"
#include "fit/polynomial/osculation.h"

namespace knotwork {

/// A fit of each degree, from the number of conditions up.
struct ConstrainedFits {
  std::vector<Series> series;
  std::vector<double> residual_norms;
  std::vector<double> residuals;  ///< The weighted residuals of the last fit.
};

/// `terms` must exceed the number of conditions. Returns nothing if a result is not finite.
std::optional<ConstrainedFits> fit_with_conditions(const PolynomialData& data,
                                                   const Conditions& conditions, Index terms);

}  // namespace knotwork
