// Data and measures for the tests of the two-stage fit.
#pragma once

#include <gtest/gtest.h>

#include <algorithm>

#include "support/calls.h"

namespace knotwork::test {

struct Errors {
  double largest;
  double rms;
};

inline Errors errors(const Call& fit, const Function& function) {
  const Scattered probes = as_scattered({evenly(101), evenly(101), {}});
  const Reals values = done(fortran::e02jef(fit, probes.x, probes.y))["fevalv"];
  Errors found = {0, 0};
  for (Index r = 0; r < probes.size(); ++r) {
    const double error = std::abs(values[r] - function(probes.x[r], probes.y[r]));
    found = {std::max(found.largest, error), found.rms + error * error};
  }
  return {found.largest, std::sqrt(found.rms / static_cast<double>(probes.size()))};
}

/// The root of the sum of squares, at 500 places on each side of the unit square.
inline double error_along_edges(const Call& fit, const Function& function) {
  Scattered rim = as_scattered({{0, 1}, evenly(500), {}});
  double sum = 0;
  for (int turn = 0; turn < 2; ++turn, std::swap(rim.x, rim.y)) {
    const Reals values = done(fortran::e02jef(fit, rim.x, rim.y))["fevalv"];
    for (Index r = 0; r < rim.size(); ++r)
      sum += std::pow(values[r] - function(rim.x[r], rim.y[r]), 2);
  }
  return std::sqrt(sum);
}

inline Function polynomial(int degree) {
  return [=](double x, double y) {
    return std::pow(0.3 + x - 0.7 * y, degree) + std::pow(x + y, degree) / 8 - std::pow(y, degree);
  };
}

inline Errors median_errors(Index points, const TwoStageSettings& settings, int samples = 15) {
  Random random(6);
  Reals largest_errors;
  Reals rms_errors;
  for (int sample = 0; sample < samples; ++sample) {
    const Errors found = errors(done(fortran::e02jdf(random.scattered(points), settings)), franke);
    largest_errors.push_back(found.largest);
    rms_errors.push_back(found.rms);
  }
  std::ranges::sort(largest_errors);
  std::ranges::sort(rms_errors);
  return {largest_errors[samples / 2], rms_errors[samples / 2]};
}

/// Holds the median errors to figures of doc/two-stage.md, which are these rounded up.
inline Errors expect_medians(Index points, const TwoStageSettings& settings, Errors stated) {
  const Errors found = median_errors(points, settings);
  EXPECT_TRUE(found.largest < stated.largest && found.rms < stated.rms)
      << found.largest << " and " << found.rms << " on " << points << " points";
  return found;
}

/// Franke's function runs from 0 to this, so no constant within its range errs by more.
constexpr double franke_range = 1.22;

/// Very few, collinear, repeated and tightly clustered points, with noise.
inline std::vector<Scattered> awkward_sets() {
  Random random(8);
  const auto made = [&](Index count, const std::function<std::pair<double, double>(Index)>& place) {
    Scattered data = random.scattered(2);
    while (data.size() < count) {
      const auto [x, y] = place(data.size());
      data.add(x, y, franke(x, y) + random.normal(0.01));
    }
    return data;
  };
  return {
      made(2, nullptr),
      made(500,
           [&](Index) {
             const double t = random.uniform();
             return std::pair(t, t);
           }),
      made(20'000, [](Index r) { return std::pair(0.25 * static_cast<double>(r % 3), 0.5); }),
      made(5000,
           [&](Index r) { return std::pair(random.uniform(), 0.2 * static_cast<double>(r % 5)); }),
      made(20'000,
           [&](Index) { return std::pair(0.4 + random.normal(1e-5), 0.6 + random.normal(1e-5)); }),
      made(1000, [](Index r) { return std::pair(std::ldexp(1, -static_cast<int>(r)), 0.0); })};
}

/// For one of awkward_sets(), and settings with no threshold on the singular values. The limit of
/// 1e10 on the condition number must still keep rounding errors small. Noise must stay within ten
/// ranges, except around the tight cluster, where nothing stops its slope from being extrapolated.
inline void expect_bounded_without_threshold(Scattered data, const TwoStageSettings& settings) {
  const bool is_cluster = std::hypot(data.x.back() - 0.4, data.y.back() - 0.6) < 1e-3;
  if (!is_cluster) {
    EXPECT_LT(errors(done(fortran::e02jdf(data, settings)), franke).largest, 10 * franke_range);
  }
  std::ranges::fill(data.f, 0.7);
  const auto constant = [](double /*x*/, double /*y*/) { return 0.7; };
  EXPECT_LT(errors(done(fortran::e02jdf(data, settings)), constant).largest, 1e-5);
}

}  // namespace knotwork::test
