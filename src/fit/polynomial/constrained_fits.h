#pragma once

#include <optional>

#include "fit/polynomial/chebyshev_problem.h"
#include "fit/polynomial/osculation.h"

namespace knotwork {

/// One for each degree, from the number of conditions up.
struct ConstrainedFits {
  std::vector<Series> series;
  std::vector<double> residual_norms;
  std::vector<double> residuals;  ///< Of the last, weighted.
};

/// Least squares among the polynomials mu + nu q, where mu meets the conditions and nu vanishes at
/// them. Returns nothing if a result is not finite.
std::optional<ConstrainedFits> fit_with_conditions(const PolynomialData& data,
                                                   const Conditions& conditions, Index terms);

}  // namespace knotwork
