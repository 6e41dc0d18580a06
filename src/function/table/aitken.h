// Aitken's interpolation. If p_kj is the polynomial through the points 0 to k and the point j > k,
//
//   p_kj(x) = (p_(k-1)k(x) (x_j - x) - p_(k-1)j(x) (x_k - x)) / (x_j - x_k),
//
// starting from the data values at k = -1.
#pragma once

#include <span>

#include "base/index.h"

namespace knotwork {

/// Stores p_kj(x) in `table` for each k and each j > k in turn, so the last entry interpolates all
/// the points. The abscissae must be distinct. They are replaced by x_j - x, and the values are
/// overwritten.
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
