// Tensor-product splines: s(x, y) is the sum of c[i * v + j] M_i(x) N_j(y), where M and N are the
// B-splines of the two axes and v is the number of the latter.
#pragma once

#include <span>
#include <vector>

#include "base/axis.h"
#include "function/spline/knots.h"

namespace knotwork {

struct SurfaceView {
  KnotsView x;
  KnotsView y;
  std::span<const double> coefficients;
};

struct Surface {
  PerAxis<Knots> knots;
  std::vector<double> coefficients;

  [[nodiscard]] SurfaceView view() const {
    return {knots[x_axis].view(), knots[y_axis].view(), coefficients};
  }
};

inline PerAxis<Knots> make_knots(const PerAxis<Interval>& domain, PerAxis<int> degrees,
                                 const Coordinates& interior = {}) {
  return {Knots(domain[x_axis], degrees[x_axis], interior[x_axis]),
          Knots(domain[y_axis], degrees[y_axis], interior[y_axis])};
}

inline PerAxis<KnotsView> views(const PerAxis<Knots>& knots) {
  return {knots[x_axis].view(), knots[y_axis].view()};
}

inline bool has_interior_knots(const PerAxis<Knots>& knots) {
  return !knots[x_axis].view().interior().empty() || !knots[y_axis].view().interior().empty();
}

inline Index coefficient_count(const PerAxis<KnotsView>& knots) {
  return knots[x_axis].basis_count() * knots[y_axis].basis_count();
}

}  // namespace knotwork
