#include "base/parallel.h"
#include "fit/two_stage/extension.h"

namespace knotwork {

void add_patch_extension(const CellGrid& grid, const Pattern& pattern,
                         const LocalPolynomials& polynomials, double weight,
                         std::span<double> nodes) {
  const int m = grid.smoothness;
  const int a_step = pattern.a_axis() == x_axis ? 1 : m + 1;
  const int b_step = pattern.a_axis() == x_axis ? m + 1 : 1;
  const std::array<double, 4> a_factors = {weight, weight * pattern.a_sign(), 2 * weight,
                                           6 * weight * pattern.a_sign()};
  constexpr std::array<double, 4> factorials = {1, 1, 2, 6};

  const int threads = threads_for(pattern.slot_count() * cost::extend_cell);
  parallel_ranges(pattern.rows() + 1, threads, [&](Range rows) {
    for (Index j = rows.first; j < rows.end; ++j) {
      for (Index i = 0; i <= pattern.columns(); ++i) {
        const Index up = pattern.is_black(i, j) ? 0 : 1;
        const LocalPolynomials::Terms taylor =
            polynomials.expanded_about(pattern.slot(i, j - up), -Pattern::centroid_a,
                                       static_cast<double>(up) - Pattern::centroid_b);
        const Index node = grid.node(pattern.in_mesh(i, j));
        for (int b = 0; b <= m; ++b) {
          for (int a = 0; a <= m; ++a) {
            nodes[node + (a * a_step + b * b_step)] +=
                a_factors[a] * factorials[b] * taylor[LocalPolynomials::term(a, b)];
          }
        }
      }
    }
  });
}

}  // namespace knotwork
