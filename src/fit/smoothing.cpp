// The published answers are where Dierckx's iteration stops, not the exact root, so its steps are
// part of the interface. Bisection takes over only where it fails.
#include "fit/smoothing.h"

#include <algorithm>
#include <limits>

namespace knotwork {
namespace {

constexpr int most_trials = 20;
constexpr double stride = 25;
constexpr double infinity = std::numeric_limits<double>::infinity();

constexpr int most_bisections = 60;

/// A continuous F changes by far less than the tolerance when p changes by this factor.
constexpr double narrowest_bracket = 1 + 1e-5;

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

class RootSearch {
 public:
  RootSearch(SmoothingTarget target, double polynomial_residual, double least_residual,
             FunctionRef<double(double)> residual_at)
      : target_(target),
        residual_at_(residual_at),
        low_{0, target.excess(polynomial_residual)},
        high_{infinity, target.excess(least_residual)} {}

  SmoothingOutcome run(double first_p) {
    const SmoothingOutcome outcome = interpolate(first_p);
    if (outcome == SmoothingOutcome::met || std::isnan(last_.excess)) return outcome;
    if (bisect()) return SmoothingOutcome::met;
    if (!std::isnan(last_.excess) && closest_p_ != last_.p) meets_target(closest_p_);
    return outcome;
  }

 private:
  /// Dierckx's iteration.
  SmoothingOutcome interpolate(double p) {
    bool low_confirmed = false;
    bool high_confirmed = false;
    for (int count = 1; !meets_target(p); ++count) {
      if (count == most_trials) return SmoothingOutcome::too_many_trials;

      // Far out on either side F is flat, and interpolation would learn nothing: stride inward.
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

  /// Halves the bracket in log p. The ends always differ in sign, so this fails only where F jumps
  /// across the target: at a change of rank, or when the target is lost in rounding error.
  bool bisect() {
    for (int count = 0; count < most_bisections && !std::isnan(last_.excess); ++count) {
      narrow();
      if (high_.p < narrowest_bracket * low_.p) break;
      double p = std::sqrt(low_.p) * std::sqrt(high_.p);
      if (low_.p == 0) p = high_.p / stride;
      if (std::isinf(high_.p)) p = low_.p * stride;
      if (meets_target(p)) return true;
    }
    return false;
  }

  bool meets_target(double p) {
    const double residual = residual_at_(p);
    last_ = {p, target_.excess(residual)};
    if (const double miss = target_.miss(residual); closest_p_ == 0 || miss < closest_miss_) {
      closest_p_ = p;
      closest_miss_ = miss;
    }
    return target_.accepts(residual);
  }

  void narrow() { (last_.excess < 0 ? high_ : low_) = last_; }

  SmoothingTarget target_;
  FunctionRef<double(double)> residual_at_;
  Trial low_;
  Trial high_;
  Trial last_ = {};
  double closest_p_ = 0;
  double closest_miss_ = 0;
};

}  // namespace

SmoothingOutcome find_smoothing_parameter(SmoothingTarget target, double polynomial_residual,
                                          double least_residual, double first_p,
                                          FunctionRef<double(double)> residual_at) {
  assert(target.exceeds(least_residual));
  return RootSearch(target, polynomial_residual, least_residual, residual_at).run(first_p);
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
