#include "fit/safeguards/radial_limits.h"

#include <mutex>

#include "fit/safeguards/confirmation.h"
#include "linalg/scans.h"

namespace knotwork {
namespace {

constexpr double least_allowance = 0.4;
constexpr double most_allowance = 4;

/// Where a cubic follows the data closely they are smooth, and a trend or a peak may continue
/// beyond them. Where it does not, a value far beyond them is magnified noise. Fewer than twenty
/// points get no cubic, and show less of the true range.
Interval allowed_values(const RadialFit& fit, Interval all, double closeness) {
  const auto allowance = [](double wanted) {
    return std::clamp(wanted, least_allowance, most_allowance);
  };
  const Interval local = fit.data_range();
  const double scarcity = 20 / static_cast<double>(fit.point_count());
  const double near =
      local.length() * allowance(std::max(closeness / 50, least_allowance * scarcity * scarcity));
  const double far = all.length() * allowance(closeness / 200);
  return {std::max(local.lower - near, all.lower - far),
          std::min(local.upper + near, all.upper + far)};
}

/// A close cubic along a track says nothing across it, so it excuses only what it does itself.
Interval allowed_beside_cubic(const RadialFit& fit, Interval all) {
  const auto [rms, cubic] = fit.cubic(1.0 / 32, cautious_point_counts);
  const Interval allowed =
      allowed_values(fit, all, rms > 0 ? fit.data_range().length() / rms : 1e9);
  const double margin = least_allowance * all.length();
  return {std::max(allowed.lower, std::min(all.lower - margin, cubic.lower - margin / 4)),
          std::min(allowed.upper, std::max(all.upper + margin, cubic.upper + margin / 4))};
}

/// Data that lie on a polynomial have no noise to magnify, and may climb as steeply as it does.
Interval allowed_for_polynomial_data(const RadialFit& fit, Interval allowed) {
  constexpr PointCounts with_three_spare = {1, 6, 9, 13};
  const auto [rms, cubic] = fit.cubic(1e-3, with_three_spare);
  const double length = fit.data_range().length();
  if (!(rms <= 1e-8 * length)) return allowed;
  return {std::min(allowed.lower, cubic.lower - least_allowance * length),
          std::max(allowed.upper, cubic.upper + least_allowance * length)};
}

/// The greatest distance of a sample from the interval, which is infinite for a NaN.
double distance_outside(Interval allowed, const RadialFit& fit) {
  double distance = 0;
  for (const double value : fit.samples()) {
    if (allowed.contains(value)) continue;
    if (std::isnan(value)) return HUGE_VAL;
    distance = std::max({distance, allowed.lower - value, value - allowed.upper});
  }
  return distance;
}

/// The range of the values, in the scaled units of the local fits.
Interval scaled_range(std::span<const double> f) {
  const Interval range = finite_extent(f).value_or(Interval());
  const double factor = scale_of(range).factor();
  return {factor * range.lower, factor * range.upper};
}

}  // namespace

Buffer<double> fit_two_stage(const CellGrid& grid, const Coordinates& points,
                             std::span<const double> f, const LocalRules& rules, bool averaged,
                             const Policy& policy) {
  const Interval all = rules.radial ? scaled_range(f) : Interval();
  const auto fit_under = [&](const Policy& used) {
    std::mutex counting;
    Index refits = 0;
    double worst = 0;
    const auto keep_within_limits = [&](RadialFit& fit) {
      if (!used.runs_safeguards) return;
      // Most fits are within the narrowest limits, and need no cubic.
      if (distance_outside(allowed_values(fit, all, 0), fit) == 0) return;
      const Interval allowed = allowed_for_polynomial_data(fit, allowed_beside_cubic(fit, all));
      const double distance = distance_outside(allowed, fit);
      if (distance == 0) return;
      while (fit.simplify()) {
        if (distance_outside(allowed, fit) == 0) break;
      }
      const std::scoped_lock lock(counting);
      ++refits;
      worst = std::max(worst, distance);
    };
    Buffer<double> nodes = run_two_stages(grid, points, f, rules, averaged, keep_within_limits);
    if (refits > 0) {
      used.report.add(Safeguard::radial_limits,
                      {refits, all.length() > 0 ? worst / all.length() : 0});
    }
    return nodes;
  };
  return with_confirmed_report(policy, fit_under,
                               [](const Buffer<double>& a, const Buffer<double>& b) {
                                 return std::ranges::equal(a.span(), b.span());
                               });
}

}  // namespace knotwork
