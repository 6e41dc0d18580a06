#include "fit/monotone/forward_rates.h"

namespace knotwork {
namespace {

struct Period {
  double length;
  double forward;  ///< The mean forward rate.
};

/// Take the line through the mean rates at the middles of two adjacent periods. This is its rise
/// over half of `near`, in the direction away from `far`.
double trend(Period near, Period far) {
  return (near.forward - far.forward) * (near.length / (near.length + far.length));
}

/// The range of f at a node that continues the trend from `far` through `near`, the two periods on
/// one side of it. `other` is the mean rate on its other side.
Interval range_from(Period far, Period near, double other, double amelioration) {
  const double here = near.forward;
  const double rise = trend(near, far);
  const bool carries_on = rise != 0 && (rise > 0) == (other > here);
  const Interval between = {std::min(here, other), std::max(here, other)};
  const double one = between.clamp(carries_on ? here + rise / 2 : here);
  const double two = between.clamp(carries_on ? here + 2 * rise : here - amelioration * rise / 2);
  return {std::min(one, two), std::max(one, two)};
}

/// Clamps to the overlap of two ranges, or to the gap between them if they do not overlap.
double clamp_to_both(double value, Interval a, Interval b) {
  const double one = std::max(a.lower, b.lower);
  const double two = std::min(a.upper, b.upper);
  return std::min(std::max(value, std::min(one, two)), std::max(one, two));
}

}  // namespace

YieldNodes fit_yield_curve(std::span<const double> x, std::span<const double> y,
                           std::span<const Index> order, const YieldSettings& settings) {
  assert(x.size() == y.size() && x.size() == order.size() && x[order.back()] > 0);
  assert(0 <= settings.amelioration && settings.amelioration <= 1);
  YieldNodes nodes = {{0}, {0}, {}};
  for (const Index i : order) {
    if (x[i] == 0) continue;
    nodes.areas.push_back(settings.values_are_forwards
                              ? nodes.areas.back() + y[i] * (x[i] - nodes.terms.back())
                              : x[i] * y[i]);
    nodes.terms.push_back(x[i]);
  }
  const Index n = std::ssize(nodes.terms) - 1;
  std::vector<Period> periods(n + 2);  // with a fictitious one beyond each end
  for (Index i = 1; i <= n; ++i) {
    periods[i] = {nodes.terms[i] - nodes.terms[i - 1], nodes.curve().mean_forward(i)};
  }
  std::vector<double>& f = nodes.forwards;
  f.assign(n + 1, periods[1].forward);
  if (n > 1) {
    periods[0] = {periods[1].length, periods[1].forward + trend(periods[1], periods[2])};
    periods[n + 1] = {periods[n].length, periods[n].forward + trend(periods[n], periods[n - 1])};
    for (Index i = 1; i < n; ++i) {
      const Period left = periods[i];
      const Period right = periods[i + 1];
      f[i] = left.forward - trend(left, right);
      if (settings.amelioration == 0) continue;
      f[i] = clamp_to_both(f[i],
                           range_from(periods[i - 1], left, right.forward, settings.amelioration),
                           range_from(periods[i + 2], right, left.forward, settings.amelioration));
    }
    f[0] = periods[1].forward - (f[1] - periods[1].forward) / 2;
    f[n] = periods[n].forward - (f[n - 1] - periods[n].forward) / 2;
  }
  for (Index i = 0; i <= n && !settings.allows_negative_forwards; ++i) {
    const auto [least, greatest] =
        std::minmax(periods[std::max<Index>(i, 1)].forward, periods[std::min(i + 1, n)].forward);
    if (greatest >= 0) f[i] = std::max(0.0, std::min(f[i], 2 * least));
  }
  return nodes;
}

}  // namespace knotwork
