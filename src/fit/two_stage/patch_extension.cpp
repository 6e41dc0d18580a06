// Stage two for smoothness m = 2 or 3.
//
// Along one axis, the polynomial of degree 2m + 1 on a cell is fixed by its derivatives of orders 0
// to m at the two ends. The tensor product of those is fixed by the derivatives (a, b), for a and b
// up to m, at the cell's four corners. On an edge u = 0, that patch's derivative of order a <= m
// in u is the polynomial in v whose data are the derivatives (a, 0) to (a, m) at the edge's two
// ends. The cell on the other side has the same ends, and so the same derivative. Therefore any
// values at the vertices give a surface with m continuous derivatives, and unlike the C1 extension
// this one has no condition to solve.
//
// Every vertex is a corner of exactly one chosen triangle: the lower left corner of its own cell if
// that is black, and otherwise the upper left corner of the black cell below. Expanded about the
// vertex, that triangle's polynomial is the sum of t(a, b) u^a v^b, so the derivative (a, b) is
// a! b! t(a, b), with the sign (-1)^a if the pattern reverses its first axis. Where the local
// polynomials all equal one of degree up to 2m + 1, so does the surface.
#include "base/parallel.h"
#include "fit/two_stage/extension.h"

namespace knotwork {

void add_patch_extension(const CellGrid& grid, const Pattern& pattern,
                         const LocalPolynomials& polynomials, double weight,
                         std::span<double> nodes) {
  assert(grid.smoothness > 1 && std::ssize(nodes) == grid.data_count());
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
