// The polynomial p that minimises max |y_i - p(x_i)|, by Remez's exchange.
//
// For n terms, a reference is a set of n + 1 points. One polynomial has errors h, -h, h, ... on it,
// and none can do better than |h| there (de la Vallee Poussin). Moving the reference to points of
// greater error, with signs that still alternate, raises |h| until it equals the largest error.
#pragma once

#include <span>
#include <vector>

#include "base/precision.h"

namespace knotwork {

struct MinimaxFit {
  std::vector<double> powers;  ///< The coefficients of 1, x, x^2 and so on.
  double error;                ///< The largest |y - p(x)|. Not finite if the fit overflows.
  bool is_best;                ///< False if rounding has spoiled the search or the coefficients.
};

/// It needs more points than terms, with finite values and strictly ascending abscissae.
MinimaxFit fit_minimax(std::span<const double> x, std::span<const double> y, Index terms,
                       Precision precision);

}  // namespace knotwork
