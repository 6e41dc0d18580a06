// Published results are those at which Dierckx's iteration stops, and not those of the exact root.
// So its steps must be followed exactly.
#include "fit/smoothing.h"

#include <algorithm>
#include <limits>

namespace knotwork {
namespace {

constexpr int most_trials = 20;
constexpr double infinity = std::numeric_limits<double>::infinity();

using Trial = ParameterSearch::Trial;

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

ParameterSearch::ParameterSearch(SmoothingTarget target, double polynomial_residual,
                                 double least_residual, FunctionRef<double(double)> residual_at)
    : target_(target),
      residual_at_(residual_at),
      low_{0, target.excess(polynomial_residual)},
      high_{infinity, target.excess(least_residual)} {
  assert(target.exceeds(least_residual));
}

SmoothingOutcome ParameterSearch::run(double first_p, Recovery recover) {
  const SmoothingOutcome outcome = iterate(first_p);
  if (outcome == SmoothingOutcome::met || std::isnan(last_.excess)) return outcome;
  return recover(*this) ? SmoothingOutcome::met : outcome;
}

SmoothingOutcome ParameterSearch::iterate(double p) {
  bool low_confirmed = false;
  bool high_confirmed = false;
  for (int count = 1; !meets_target(p); ++count) {
    if (count == most_trials) return SmoothingOutcome::too_many_trials;

    // F is flat for very large and very small p, where interpolation would learn nothing. So move p
    // by a fixed factor until F has changed.
    if (!high_confirmed && last_.excess - high_.excess <= target_.tolerance()) {
      high_ = last_;
      p = p / stride > low_.p ? p / stride : 0.9 * low_.p + 0.1 * p;
      continue;
    }
    high_confirmed = high_confirmed || last_.excess < 0;
    if (!low_confirmed && low_.excess - last_.excess <= target_.tolerance()) {
      low_ = last_;
      p = p * stride < high_.p ? p * stride : 0.1 * p + 0.9 * high_.p;
      continue;
    }
    low_confirmed = low_confirmed || last_.excess > 0;

    p = rational_zero(low_, last_, high_);
    if (!(high_.excess < last_.excess && last_.excess < low_.excess && 0 < p && p < infinity)) {
      return SmoothingOutcome::not_monotone;
    }
    narrow();
  }
  return SmoothingOutcome::met;
}

bool ParameterSearch::meets_target(double p) {
  const double residual = residual_at_(p);
  last_ = {p, target_.excess(residual)};
  if (const double miss = target_.miss(residual); closest_p_ == 0 || miss < closest_miss_) {
    closest_p_ = p;
    closest_miss_ = miss;
  }
  return target_.accepts(residual);
}

Interval ParameterSearch::narrow() {
  (last_.excess < 0 ? high_ : low_) = last_;
  return {low_.p, high_.p};
}

Index next_batch(SmoothingTarget target, double residual, Index last, double gain, BatchRule rule) {
  if (last == 0) return 1;
  if (!(gain > target.tolerance())) return 2 * last;
  const auto size = static_cast<double>(last);
  const double estimate = rule == BatchRule::dierckx
                              ? size * target.excess(residual) / gain
                              : size * std::trunc(target.excess(residual) / gain);
  if (!(estimate < 2 * size)) return 2 * last;
  return std::max({static_cast<Index>(estimate), last / 2, Index{1}});
}

double for_ranking(double sum) {
  if (std::isnan(sum)) return 0;
  constexpr int bits = 32;
  int exponent = 0;
  const double fraction = std::frexp(sum, &exponent);
  return std::ldexp(std::round(std::ldexp(fraction, bits)), exponent - bits);
}

}  // namespace knotwork
