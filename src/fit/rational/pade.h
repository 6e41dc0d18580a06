// The Pade approximant a(x) / b(x) of degrees l and m to a power series c(x), with b_0 = 1:
//
//   sum over k of b_k c_(j-k) = a_j for j = 0 to l, and 0 for j = l + 1 to l + m.
//
// The last m equations give b, and the others then give a.
#pragma once

#include <optional>
#include <vector>

#include "linalg/elimination.h"

namespace knotwork {

/// The coefficients of 1, x, x^2 and so on.
struct Quotient {
  std::vector<double> numerator;
  std::vector<double> denominator;
};

/// `c` has l + m + 1 terms, of this relative precision. Returns nothing if the equations for b are
/// singular to within a few times that precision.
inline std::optional<Quotient> pade_approximant(std::span<const double> c, Index l, Index m,
                                                double precision) {
  assert(l >= 0 && m >= 0 && std::ssize(c) == l + m + 1);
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
