#include "fit/scattered/rescue.h"

#include "linalg/damping.h"
#include "spline/basis.h"

namespace knotwork {
namespace {

/// The polynomial as a spline on the layout's knots, in column order.
std::vector<double> in_columns(const PolynomialFit& polynomial, const ColumnLayout& layout) {
  const auto [x, y] = layout.knots();
  const PerAxis<Index> steps = layout.column_steps();
  std::vector<double> columns(layout.size());
  for (Index j = 0; j < y.basis_count(); ++j) {
    BasisValues along_x = {};
    for (int a = 0; a < x.order(); ++a) {
      BasisValues along_y = {};
      std::copy_n(&polynomial.bernstein[Index{a} * y.order()], y.order(), along_y.begin());
      along_x[a] = coefficient_of_polynomial(y, j, along_y);
    }
    for (Index i = 0; i < x.basis_count(); ++i) {
      columns[i * steps[x_axis] + j * steps[y_axis]] = coefficient_of_polynomial(x, i, along_x);
    }
  }
  return columns;
}

}  // namespace

bool is_far_worse(double residual, double better, const Samples& samples) {
  constexpr double trifle = 1e-5;
  if (std::isnan(residual)) return true;
  return residual > 2 * better && residual - better > samples.rounding_level() &&
         residual - better > trifle * samples.variation();
}

bool rescue(BandSolution& solution, const BandTriangle& triangle, const RankRule& rule,
            const Samples& samples) {
  if (!is_far_worse(solution.residual, solution.least_residual, samples)) return false;
  std::vector<double> damped = damped_solution(triangle, rule.threshold(triangle));
  const double residual = triangle.residual_of(damped);
  if (!is_far_worse(solution.residual, residual, samples)) return false;
  solution.x = std::move(damped);
  solution.residual = residual;
  return true;
}

bool is_worse_than(const PolynomialFit& polynomial, double residual) {
  return !(residual <= (1 + 1e-9) * polynomial.residual);
}

std::vector<double> solve_near(const PolynomialFit& polynomial, const BandTriangle& triangle,
                               const ColumnLayout& layout, const RankRule& rule) {
  return damped_solution(triangle, rule.threshold(triangle), in_columns(polynomial, layout));
}

}  // namespace knotwork
