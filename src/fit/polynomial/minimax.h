#pragma once

#include <span>
#include <vector>

#include "base/precision.h"

namespace knotwork {

struct MinimaxFit {
  std::vector<double> powers;  ///< The coefficients of 1, x, x^2 and so on.
  double error;                ///< The largest at the points. Not finite if the fit overflows.
  bool is_best;                ///< Or else rounding has spoiled the search, or the powers.
};

/// The polynomial with the least largest error, by Remez's exchange. It needs more points than
/// terms, with finite values and strictly ascending abscissae.
MinimaxFit fit_minimax(std::span<const double> x, std::span<const double> y, Index terms,
                       Precision precision);

}  // namespace knotwork
