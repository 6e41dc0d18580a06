// Cubic splines in one variable: s(x) is the sum of c[i] times B-spline i.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "function/spline/knots.h"
#include "kernels/one_point/trying.h"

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

  /// The short way to the value, or with it three derivatives. See kernels/one_point.
  KNOTWORK_ALWAYS_INLINE bool try_point(double x, bool with_derivatives, double* values) const {
    return kernels::try_one_point([&](const kernels::OnePointKernels& set) {
      return set.spline[with_derivatives ? 1 : 0](knots.t.data(), std::ssize(knots.t),
                                                  coefficients.data(), x, values);
    });
  }

  [[nodiscard]] double value(double x) const {
    const Index i = locate(x, Side::right);
    return kernels::active().spline_at(&knots.t[i], &coefficients[i], x);
  }

  /// The value and the first three derivatives.
  [[nodiscard]] std::array<double, 4> derivatives(double x, Side side) const {
    const Index i = locate(x, side);
    std::array<double, 4> values;
    kernels::active().spline_derivatives_at(&knots.t[i], &coefficients[i], x, values.data());
    return values;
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

struct Curve {
  Knots knots;
  std::vector<double> coefficients;

  [[nodiscard]] CurveView view() const { return {knots.view(), coefficients}; }
};

}  // namespace knotwork
