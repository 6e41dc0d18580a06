#include "fit/linear/multipliers.h"

#include "linalg/basis_inverse.h"
#include "linalg/vectors.h"

namespace knotwork {

std::optional<std::vector<Multiplier>> find_multipliers(const Matrix& rows,
                                                        std::span<const double> gradient,
                                                        std::vector<double> sizes) {
  const Index n = rows.rows();
  assert(rows.columns() == n && std::ssize(gradient) == n && std::ssize(sizes) == n);
  const auto row = [&](Index k) { return std::span(rows.row(k), n); };
  BasisInverse inverse(n);
  if (!inverse.invert([&](Index k, auto into) { std::ranges::copy(row(k), into.begin()); }))
    return {};
  const std::span<const double> first = inverse.offer(gradient);
  std::vector<double> values(first.begin(), first.end());
  std::vector<double> rest(gradient.begin(), gradient.end());
  for (Index k = 0; k < n; ++k) add_multiple(-values[k], row(k), rest);
  add_multiple(1, inverse.offer(rest), values);  // a step of iterative refinement
  for (Index k = 0; k < n; ++k) {
    for (Index j = 0; j < n; ++j) sizes[j] += std::abs(values[k] * row(k)[j]);
  }
  std::vector<Multiplier> multipliers(n);
  for (Index k = 0; k < n; ++k) {
    multipliers[k] = {values[k], 0};
    for (Index j = 0; j < n; ++j) multipliers[k].size += sizes[j] * std::abs(inverse.edge(k)[j]);
  }
  return multipliers;
}

}  // namespace knotwork
