#include "function/table/yield_curve.h"

#include <cmath>

namespace knotwork {
namespace {

/// The excess g at a point, and the mean of g from the start of the interval to that point.
struct Excess {
  double here;
  double mean;
};

/// Two parabolas from g0 at s = 0 to g1 at s = 1. They meet at s = `turn`, where g = `level` and g'
/// = 0.
Excess two_parabolas(double g0, double g1, double turn, double level, double s) {
  // As published, one parabola shrinks to a jump as g0 or g1 tends to 0, which clamping the forward
  // rates often causes. One narrower than 2^-24 is widened to about a thousandth of the interval,
  // so that f stays continuous. The level is then reset to keep the integral 0.
  if ((turn < 0x1p-24 && level != g0) || (1 - turn < 0x1p-24 && level != g1)) {
    turn = std::clamp(turn, 0x1p-10, 1 - 0x1p-10);
    level = -(g0 * turn + g1 * (1 - turn)) / 2;
  }
  if (s < turn) {
    const double w = 1 - s / turn;
    return {g0 * (w * w) + level * (1 - w * w), level + (g0 - level) * (1 + w + w * w) / 3};
  }
  const double w = s < 1 ? (s - turn) / (1 - turn) : 1;
  const double area = ((g0 - level) * turn + (g1 - level) * (s - turn) * w * w) / 3;
  return {g1 * (w * w) + level * (1 - w * w), level + area / s};
}

/// The excess at a fraction s > 0 of the way across an interval, at whose ends it is g0 and g1. It
/// is monotone if their signs differ, unless one of them is tiny.
Excess excess_at(double g0, double g1, double s) {
  if (g0 == 0 && g1 == 0) return {0, 0};
  if (g0 == 0 || g1 == 0 || (g0 > 0) == (g1 > 0)) {
    const double turn = g1 / (g0 + g1);
    return two_parabolas(g0, g1, turn, -g0 * turn, s);
  }
  if (std::abs(g1) > 2 * std::abs(g0))
    return two_parabolas(g0, g1, (g1 + 2 * g0) / (g1 - g0), g0, s);
  if (std::abs(g0) > 2 * std::abs(g1)) return two_parabolas(g0, g1, 3 * g1 / (g1 - g0), g1, s);
  return {g0 * (1 - s) * (1 - 3 * s) + g1 * s * (3 * s - 2), (1 - s) * (g0 * (1 - s) - g1 * s)};
}

}  // namespace

Rates YieldCurve::at(double x) const {
  assert(terms.size() >= 2 && areas.size() == terms.size() && forwards.size() == terms.size());
  if (x <= 0) return {forwards[0], forwards[0]};
  const Index i = interval_of(x);
  const Index start = x < terms[i] ? i - 1 : i;
  const double beyond = x - terms[start];
  const double s = start < i ? beyond / (terms[i] - terms[start]) : 0;
  const double rate_so_far = areas[start] / x;
  if (s == 0) return {rate_so_far + forwards[start] * (beyond / x), forwards[start]};
  const double mean = mean_forward(i);
  const Excess excess = excess_at(forwards[start] - mean, forwards[i] - mean, s);
  return {rate_so_far + (mean + excess.mean) * (beyond / x), mean + excess.here};
}

}  // namespace knotwork
