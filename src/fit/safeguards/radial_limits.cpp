#include "fit/safeguards/radial_limits.h"

#include <mutex>

#include "fit/safeguards/confirmation.h"
#include "linalg/scans.h"

namespace knotwork {
namespace {

/// Where the cubic follows the data closely they are smooth, and a trend or a peak may continue
/// beyond them. Where it does not, a value far beyond them is magnified noise. Fewer than twenty
/// points get no cubic, and show less of the true range.
Interval allowed_values(const RadialFit& fit, Interval all) {
  constexpr double least = 0.4;
  constexpr double most = 4;
  const Interval local = fit.data_range();
  const double rms = fit.cubic_rms_residual();
  const double closeness = rms > 0 ? local.length() / rms : 1e9;
  const double few = std::clamp(20 / static_cast<double>(fit.point_count()), 1.0, most / least);
  const double near = local.length() * std::clamp(closeness / 50, few * least, most);
  const double far = all.length() * std::clamp(closeness / 200, least, most);
  return {std::max(local.lower - near, all.lower - far),
          std::min(local.upper + near, all.upper + far)};
}

/// The greatest distance of a sample from the interval, which is infinite for a NaN.
double distance_outside(Interval allowed, const RadialFit& fit) {
  double distance = 0;
  for (Index s = 0; s < fit.sample_count(); ++s) {
    const double value = fit.sample(s);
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
      const Interval allowed = allowed_values(fit, all);
      const double distance = distance_outside(allowed, fit);
      if (distance == 0) return;
      fit.drop_cubic();
      while (fit.knots_used() > 1 && distance_outside(allowed, fit) > 0)
        fit.use_knots(fit.knots_used() / 2);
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
