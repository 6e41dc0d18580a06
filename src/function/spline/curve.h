// Cubic splines in one variable: s(x) is the sum of c[i] times B-spline i.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "function/spline/knots.h"
#include "kernels/one_point/any_mode.h"

namespace knotwork {

/// Which piece serves at a knot. At an end of the domain it is always the one inside.
enum class Side { left, right };

/// The knots need not be sound. If they are not, results mean nothing, but no access strays.
struct CurveView {
  KnotsView knots;
  std::span<const double> coefficients;

  /// Takes the interval on the right of a point of the domain to the one that serves.
  [[nodiscard]] Index on_side(Side side, Index interval, double x) const {
    const Interval domain = knots.domain();
    if (x == domain.upper || (side == Side::left && x != domain.lower)) {
      while (interval > 0 && knots.interval(interval).lower == x) --interval;
    }
    return interval;
  }

  [[nodiscard]] Index locate(double x, Side side) const {
    return on_side(side, count_at_or_below(knots.interior(), x), x);
  }

  /// Over the domain, whose end knots must be fourfold. Each B-spline gives a quarter of its span.
  [[nodiscard]] double integral() const {
    double sum = 0;
    for (Index i = 0; i < knots.basis_count(); ++i) {
      sum += coefficients[i] * ((knots.t[i + 4] - knots.t[i]) / 4);
    }
    return sum;
  }
};

/// Stores s(x) for a spline with `count` knots, at least 8, and then its three derivatives if they
/// are wanted. Returns false, and stores nothing, if x is outside the domain or a result is not
/// finite. It works in any floating-point mode.
template <class Stored>
KNOTWORK_ALWAYS_INLINE inline bool try_quick_path(const Stored* knots, Index count,
                                                  const Stored* coefficients, Stored x,
                                                  std::optional<Side> derivatives, Stored* values) {
  return kernels::in_any_float_mode<Stored>([&](const kernels::ScalarKernels<Stored>& set) {
    return set.spline[derivatives ? 1 : 0](knots, count, coefficients, x, derivatives == Side::left,
                                           values);
  });
}

struct Curve {
  Knots knots;
  std::vector<double> coefficients;

  [[nodiscard]] CurveView view() const { return {knots.view(), coefficients}; }
};

}  // namespace knotwork
