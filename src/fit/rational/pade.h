#pragma once

#include <optional>
#include <vector>

#include "linalg/elimination.h"

namespace knotwork {

/// Coefficients of powers of x.
struct Quotient {
  std::vector<double> numerator;
  std::vector<double> denominator;
};

/// The Pade approximant of degrees l and m to the series c, which has l + m + 1 terms of this
/// relative precision. Returns nothing if the equations for the denominator are singular.
inline std::optional<Quotient> pade_approximant(std::span<const double> c, Index l, Index m,
                                                double precision) {
  Matrix equations(m, m + 1);
  for (Index i = 0; i < m; ++i) {
    for (Index k = 0; k < m; ++k) equations.row(i)[k] = l + i >= k ? c[l + i - k] : 0;
    equations.row(i)[m] = -c[l + i + 1];
  }
  Quotient quotient = {std::vector<double>(l + 1), std::vector<double>(m + 1, 1)};
  auto& [a, b] = quotient;
  if (!solve_by_elimination(std::move(equations), 8 * precision, std::span(b).subspan(1)))
    return {};
  for (Index j = 0; j <= l; ++j) {
    for (Index k = 0; k <= std::min(j, m); ++k) a[j] += b[k] * c[j - k];
  }
  return quotient;
}

}  // namespace knotwork
