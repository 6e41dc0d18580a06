// Piecewise cubic Hermite curves, and the slopes that keep them monotone.
#pragma once

#include "kernels/arrays/searches.h"
#include "kernels/curve/contracts.h"

namespace knotwork::kernels::KNOTWORK_ISA {

/// The cubic on an interval of length h, at a distance u from its nearer end, so that both ends are
/// met exactly. It is written in u / h, since the coefficients of the powers of u overflow on short
/// intervals.
template <class Real>
struct HermiteCubic {
  /// `at(array, k)` fetches the number of the interval's start or end, for k = 0 or 1.
  template <class Fetch>
  [[gnu::always_inline]] HermiteCubic(const HermiteCurve& curve, Real x, Fetch at) {
    const auto is_late = x - at(curve.x, 0) > at(curve.x, 1) - x;
    const auto nearer = [&](const double* array) {
      return select(is_late, at(array, 1), at(array, 0));
    };
    const Real h = at(curve.x, 1) - at(curve.x, 0);
    const Real u = x - nearer(curve.x);
    const Real s = u / h;
    const Real rise = at(curve.f, 1) - at(curve.f, 0);
    const Real chord = rise / h;
    const Real d = nearer(curve.d);
    const Real cubic = (at(curve.d, 0) - chord) + (at(curve.d, 1) - chord);
    const Real square = select(is_late, Real(1.0), Real(-1.0)) * ((d - chord) + cubic);
    const Real change = u * mul_add(s, mul_add(s, cubic, square), d);
    slope = mul_add(s, mul_add(s, Real(3.0) * cubic, Real(2.0) * square), d);

    // Slopes at the very limit of monotonicity may, by rounding, lead a little the wrong way.
    const Real margin = select(is_late, rise, -rise) * Real(0x1p-52);
    const auto strays =
        select(margin > Real(0.0), change, -change) > Real(0.0) && abs(change) < abs(margin);
    value = nearer(curve.f) + select(strays, Real(0.0), change);
  }

  Real value;
  Real slope;
};

template <class Number>
void hermite_at(const Number* breaks, Index count, const Number* f, const Number* d, Number x,
                double* results) {
  results[0] = results[1] = __builtin_nan("");
  if (!(breaks[0] <= x && x <= breaks[count - 1])) return;
  const Index passed = checked_count<true>(breaks, count, x, SearchHint::of(breaks));
  if (passed < 0) return;
  const Index i = smaller(passed, count - 1) - 1;
  const double piece[3][2] = {{breaks[i], breaks[i + 1]}, {f[i], f[i + 1]}, {d[i], d[i + 1]}};
  // In a vector, choosing the nearer end needs no branch, whose outcome would be unpredictable.
  const HermiteCubic<Pair> cubic({piece[0], piece[1], piece[2]}, Pair(double{x}),
                                 [](const double* array, int k) { return Pair(array[k]); });
  results[0] = cubic.value.data[0];
  results[1] = cubic.slope.data[0];
}

inline bool evaluate_hermite_curve(const HermiteCurve& curve, const CurvePoints& points,
                                   const Derivatives& results) {
  FiniteWatch watch;
  const bool with_slopes = results.highest > 0;
  Index i = 0;
  for (; i + lanes <= points.count; i += lanes) {
    const HermiteCubic<Vec> cubic(curve, load(points.x + i), [&](const double* array, int k) {
      return load_pairs(array, points.interval + i).of[k];
    });
    watch.see(with_slopes ? mul_add(cubic.slope, zero(), cubic.value) : cubic.value);
    store(results.values + i, cubic.value);
    if (with_slopes) store(results.values + results.stride + i, cubic.slope);
  }
  for (; i < points.count; ++i) {
    const HermiteCubic<double> cubic(curve, points.x[i], [&](const double* array, int k) {
      return array[points.interval[i] + k];
    });
    watch.see(with_slopes ? mul_add(cubic.slope, 0.0, cubic.value) : cubic.value);
    results.values[i] = cubic.value;
    if (with_slopes) results.values[results.stride + i] = cubic.slope;
  }
  return watch.all_finite();
}

inline bool monotone_slopes(const double* x, const double* f, Index count, double* d) {
  FiniteWatch watch;
  for (Index i = 1; i < count - 1; i += lanes) {
    const Index rest = count - 1 - i;
    const auto near = [&](const double* array, Index k) { return load_some(array + i + k, rest); };
    const Vec left = near(x, 0) - near(x, -1);
    const Vec right = near(x, 1) - near(x, 0);
    const Vec before = (near(f, 0) - near(f, -1)) / left;
    const Vec after = (near(f, 1) - near(f, 0)) / right;
    // The weights lie between 1/3 and 2/3. Dividing the larger chord by the mean of the two gives
    // a number from 1 to 3, so nothing overflows or underflows needlessly.
    const Vec weight = (Vec(1.0) + left / (left + right)) * Vec(1.0 / 3);
    const Vec mean = weight * before + (Vec(1.0) - weight) * after;
    const Mask falling = max(before, after) < zero();
    const Mask agree = falling | (min(before, after) > zero());
    const Vec larger = select(falling, min(before, after), max(before, after));
    const Vec lesser = select(falling, max(before, after), min(before, after));
    const Vec slope = select(agree, lesser * (larger / mean), zero());
    watch.see(mul_add(before, zero(), mul_add(after, zero(), slope)));
    store_some(d + i, rest, slope);
  }
  return watch.all_finite();
}

}  // namespace knotwork::kernels::KNOTWORK_ISA
