#include "linalg/damping.h"

#include "linalg/row_folding.h"

namespace knotwork {

std::vector<double> damped_solution(const BandTriangle& triangle, double damping,
                                    std::span<const double> centre) {
  assert(!(damping < 0));
  assert(centre.empty() || std::ssize(centre) == triangle.size());
  // Row 2k is the damping of unknown k, and row 2k + 1 is row k of the triangle.
  std::vector<Range> columns;
  columns.reserve(2 * triangle.size());
  for (Index k = 0; k < triangle.size(); ++k) {
    columns.insert(columns.end(), {Range{k, k + 1}, triangle.columns(k)});
  }
  const auto write = [&](Index r, std::span<double> entries) {
    const Index k = r / 2;
    if (r % 2 == 0) {
      entries[0] = damping;
      return centre.empty() ? 0 : damping * centre[k];
    }
    std::ranges::copy(triangle.row(k), entries.begin());
    return triangle.rhs(k);
  };
  BandTriangle damped(triangle.size(), triangle.bandwidth());
  fold_rows(damped, columns, write, Reduction::reflections);
  return damped.solution();
}

}  // namespace knotwork
