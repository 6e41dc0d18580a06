#pragma once

#include <span>

#include "base/index.h"

namespace knotwork {

/// Aitken's table at x. For each point k and each later point j, it appends to `table` the value of
/// the polynomial through the points up to k, and j. The abscissae become distances from x.
inline void tabulate_aitken(std::span<double> abscissae, double* values, double x, double* table) {
  for (double& abscissa : abscissae) abscissa -= x;
  for (Index k = 0; k < std::ssize(abscissae); ++k) {
    for (Index j = k + 1; j < std::ssize(abscissae); ++j) {
      values[j] =
          (values[k] * abscissae[j] - values[j] * abscissae[k]) / (abscissae[j] - abscissae[k]);
      *table++ = values[j];
    }
  }
}

}  // namespace knotwork
