// Curves that are stored in 4-byte reals, and evaluated at one point in double precision.
#pragma once

#include "base/search_hint.h"
#include "function/spline/curve.h"

namespace knotwork {

/// As CurveView, for a point of the domain.
struct FloatCurve {
  std::span<const float> knots;
  const float* coefficients;

  [[nodiscard]] Interval domain() const { return {knots[3], knots[knots.size() - 4]}; }

  [[nodiscard]] Index locate(float x, Side side) const {
    Index interval = count_with_hint(knots.subspan(4, knots.size() - 8), x);
    if (x == domain().upper || (side == Side::left && x != domain().lower)) {
      while (interval > 0 && knots[interval + 3] == x) --interval;
    }
    return interval;
  }

  [[nodiscard]] double value(float x) const {
    const Index i = locate(x, Side::right);
    return kernels::active().float_spline_at(&knots[i], coefficients + i, x);
  }

  [[nodiscard]] std::array<double, 4> derivatives(float x, Side side) const {
    const Index i = locate(x, side);
    std::array<double, 4> values;
    kernels::active().float_spline_derivatives_at(&knots[i], coefficients + i, x, values.data());
    return values;
  }
};

/// The value and slope of a HermiteCurve. They are NaN unless its breaks are finite and increase
/// strictly, and hold the point between them.
inline std::array<double, 2> hermite_at(std::span<const float> breaks, const float* f,
                                        const float* d, float x) {
  std::array<double, 2> results;
  kernels::active().float_hermite_at(breaks.data(), std::ssize(breaks), f, d, x, results.data());
  return results;
}

}  // namespace knotwork
