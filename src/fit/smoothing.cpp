// The published answers are where this iteration stops, not the exact root, so its steps are part
// of the interface.
#include "fit/smoothing.h"

#include <limits>

namespace knotwork {
namespace {

constexpr int most_trials = 20;
constexpr double stride = 25;

struct Trial {
  double p;
  double excess;
};

/// The zero of the function (a p + b) / (p + c) through three trials. Such a function preserves
/// cross-ratios, which gives the zero without cancellation.
double rational_zero(Trial low, Trial middle, Trial high) {
  const double cross_ratio =
      low.excess / high.excess * ((middle.excess - high.excess) / (middle.excess - low.excess));
  const double step = cross_ratio * (middle.p - low.p);
  if (std::isinf(high.p)) return low.p + step;
  const double pull = step / (high.p - middle.p);
  return (low.p + pull * high.p) / (1 + pull);
}

}  // namespace

SmoothingOutcome find_smoothing_parameter(SmoothingTarget target, double polynomial_residual,
                                          double least_residual, double first_p,
                                          FunctionRef<double(double)> residual_at) {
  Trial low = {0, target.excess(polynomial_residual)};
  Trial high = {std::numeric_limits<double>::infinity(), target.excess(least_residual)};
  bool low_confirmed = false;
  bool high_confirmed = false;
  double p = first_p;

  for (int count = 1;; ++count) {
    const double residual = residual_at(p);
    if (target.accepts(residual)) return SmoothingOutcome::met;
    if (count == most_trials) return SmoothingOutcome::too_many_trials;
    const Trial trial = {p, target.excess(residual)};

    // Far out on either side F is flat, and interpolation would learn nothing: stride inward.
    if (!high_confirmed && trial.excess - high.excess <= target.tolerance()) {
      high = trial;
      p = trial.p / stride > low.p ? trial.p / stride : 0.9 * low.p + 0.1 * trial.p;
      continue;
    }
    high_confirmed = high_confirmed || trial.excess < 0;
    if (!low_confirmed && low.excess - trial.excess <= target.tolerance()) {
      low = trial;
      p = trial.p * stride < high.p ? trial.p * stride : 0.1 * trial.p + 0.9 * high.p;
      continue;
    }
    low_confirmed = low_confirmed || trial.excess > 0;

    if (!(high.excess < trial.excess && trial.excess < low.excess)) {
      return SmoothingOutcome::not_monotone;
    }
    p = rational_zero(low, trial, high);
    (trial.excess < 0 ? high : low) = trial;
  }
}

double for_ranking(double sum) {
  if (std::isnan(sum)) return 0;
  constexpr int bits = 32;
  int exponent = 0;
  const double fraction = std::frexp(sum, &exponent);
  return std::ldexp(std::round(std::ldexp(fraction, bits)), exponent - bits);
}

}  // namespace knotwork
