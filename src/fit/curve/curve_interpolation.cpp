#include "fit/curve/curve_interpolation.h"

#include "base/buffer.h"
#include "fit/axis/collocation.h"

namespace knotwork {

bool interpolate_curve(std::span<const double> x, std::span<const double> y, double* knots,
                       double* coefficients) {
  assert(x.size() == y.size());
  constexpr Index points_on_stack = 512;
  const Index m = std::ssize(x);
  const SmallBuffer<double, 2 * points_on_stack> scratch(2 * m);

  // After elimination, row i reads c[i] + upper[i] c[i + 1] = rhs[i], and row 1 adds `far` c[3].
  double* const rhs = scratch.data();
  double* const upper = rhs + m;
  double far = 0;
  std::array<double, 2> earlier = {};
  const bool is_sound = factorise_collocation(x, [&](Index i, const kernels::FactorRow& row) {
    const double reduced = y[i] - row.lower[1] * earlier[1] - row.lower[0] * earlier[0];
    earlier = {reduced, earlier[0]};
    rhs[i] = reduced * row.inverse;
    upper[i] = row.upper[0];
    if (i == 1) far = row.upper[1];
  });
  double next = rhs[m - 1];
  for (Index i = m - 2; i > 0; --i) rhs[i] = next = rhs[i] - upper[i] * next;
  rhs[1] -= far * rhs[3];

  // Any NaN or infinity has reached rhs[1] in the back substitution, even if multiplied by zero.
  if (!is_sound || !std::isfinite(rhs[1])) return false;
  store_interpolation_knots(x, knots);
  std::copy_n(rhs, m, coefficients);
  return true;
}

}  // namespace knotwork
