// Every vertex is a corner of exactly one chosen triangle, and takes its value and gradient from
// that triangle's polynomial. Every edge belongs to exactly one black cell, where the spline is the
// cell's polynomial plus a C1 correction that is zero on the left triangle:
//
//     (0,1) +-------+ (1,1)
//           | \   / |         max(a - b, 0)^2 q(a, b)  +  its mirror image in b = 1/2,
//           |   X   |
//           | /   \ |         with q linear.
//     (0,0) +-------+ (1,0)
//
// Only the first term is nonzero at (1, 0). There it must make up the miss of the polynomial: m in
// value, and (ma, mb) in gradient. That gives q = m + (ma - 2m)(a - 1) + (mb + 2m) b. Its slopes
// across the middles of the two edges that it touches are then
//
//     bottom:  -q + qb/4 at (1/2, 0)  =  -(6m - 2ma - mb) / 4
//     right:    q + qa/4 at (1, 1/2)  =   (6m + ma + 2mb) / 4.
//
// The mirror term gives the top and the right likewise, with the signs of all b slopes reversed.
#include "fit/two_stage/extension.h"

#include "base/parallel.h"

namespace knotwork {
namespace {

/// A value with its derivatives along the pattern's axes.
struct Jet {
  double value;
  double da;
  double db;
};

class Extension {
 public:
  Extension(const Pattern& pattern, const LocalPolynomials& polynomials)
      : pattern_(pattern), polynomials_(polynomials) {}

  [[nodiscard]] Jet vertex(Index i, Index j) const {
    return pattern_.is_black(i, j) ? local(i, j, 0, 0) : local(i, j - 1, 0, 1);
  }

  /// The derivative along a, midway between vertices (i, j) and (i, j + 1).
  [[nodiscard]] double slope_above(Index i, Index j) const {
    if (pattern_.is_black(i, j)) return local(i, j, 0, 0.5).da;
    const Jet low = miss(i - 1, j, 0);
    const Jet high = miss(i - 1, j, 1);
    return local(i - 1, j, 1, 0.5).da +
           (6 * (low.value + high.value) + (low.da + high.da) + 2 * (low.db - high.db)) / 4;
  }

  /// The derivative along b, midway between vertices (i, j) and (i + 1, j).
  [[nodiscard]] double slope_right(Index i, Index j) const {
    if (pattern_.is_black(i, j)) {
      const Jet low = miss(i, j, 0);
      return local(i, j, 0.5, 0).db - (6 * low.value - 2 * low.da - low.db) / 4;
    }
    const Jet high = miss(i, j - 1, 1);
    return local(i, j - 1, 0.5, 1).db + (6 * high.value - 2 * high.da + high.db) / 4;
  }

 private:
  /// The polynomial of black cell (i, j) at a place in that cell.
  [[nodiscard]] Jet local(Index i, Index j, double a, double b) const {
    const double* const c = polynomials_[pattern_.slot(i, j)];
    a -= Pattern::centroid_a;
    b -= Pattern::centroid_b;
    const double constant = c[0] + b * (c[2] + b * (c[5] + b * c[9]));
    const double linear = c[1] + b * (c[4] + b * c[8]);
    const double quadratic = c[3] + b * c[7];
    return {constant + a * (linear + a * (quadratic + a * c[6])),
            linear + a * (2 * quadratic + 3 * a * c[6]),
            c[2] + b * (2 * c[5] + 3 * b * c[9]) + a * (c[4] + 2 * b * c[8] + a * c[7])};
  }

  /// The spline less the polynomial of black cell (i, j), at its lower or upper right corner.
  [[nodiscard]] Jet miss(Index i, Index j, Index up) const {
    const Jet spline = vertex(i + 1, j + up);
    const Jet own = local(i, j, 1, static_cast<double>(up));
    return {spline.value - own.value, spline.da - own.da, spline.db - own.db};
  }

  const Pattern& pattern_;
  const LocalPolynomials& polynomials_;
};

}  // namespace

void add_c1_extension(const CellGrid& grid, const Pattern& pattern,
                      const LocalPolynomials& polynomials, double weight, std::span<double> nodes) {
  assert(grid.smoothness == 1 && std::ssize(nodes) == grid.data_count());
  const Extension extension(pattern, polynomials);
  const bool transposed = pattern.a_axis() == y_axis;
  const Index da = transposed ? kernels::node_dv : kernels::node_du;
  const Index db = transposed ? kernels::node_du : kernels::node_dv;
  const Index edge_da = transposed ? kernels::node_dv_right : kernels::node_du_above;
  const Index edge_db = transposed ? kernels::node_du_above : kernels::node_dv_right;
  const double a_weight = weight * pattern.a_sign();
  const auto node = [&](Index i, Index j) { return grid.node(pattern.in_mesh(i, j)); };

  const int threads = threads_for(pattern.slot_count() * cost::extend_cell);
  parallel_ranges(pattern.rows() + 1, threads, [&](Range rows) {
    for (Index j = rows.first; j < rows.end; ++j) {
      for (Index i = 0; i <= pattern.columns(); ++i) {
        const Jet vertex = extension.vertex(i, j);
        const Index here = node(i, j);
        nodes[here + kernels::node_value] += weight * vertex.value;
        nodes[here + da] += a_weight * vertex.da;
        nodes[here + db] += weight * vertex.db;
        if (j < pattern.rows()) nodes[here + edge_da] += a_weight * extension.slope_above(i, j);
        if (i < pattern.columns()) {  // an edge is stored at its lower end in the mesh
          nodes[std::min(here, node(i + 1, j)) + edge_db] += weight * extension.slope_right(i, j);
        }
      }
    }
  });
}

}  // namespace knotwork
