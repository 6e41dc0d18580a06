// Spline curves and monotone interpolants, against exact mathematics and dense solves.
#include <gtest/gtest.h>

#include <algorithm>

#include "support/calls.h"
#include "support/oracle.h"

namespace knotwork::test {
namespace {

using namespace fortran;

double some_cubic(double x) { return 1 + x * (-2 + x * (5 - 3 * x)); }

Reals cubic_at(Reals x) {
  std::ranges::transform(x, x.begin(), some_cubic);
  return x;
}

Reals curve_at(const SplineCurve& curve, const Reals& x) { return done(e02bff(curve, x, 0))["s"]; }

/// The oracle knows surfaces, and a curve is one that is constant in y.
Spline as_surface(const SplineCurve& curve) { return {curve.knots, {0, 1}, curve.c, 3, 0}; }
Scattered as_points(const Series& data) { return {data.x, Reals(data.size()), data.y, data.w}; }

/// From 0 to 1, with steps that span this many powers of ten.
Reals bunched(Random& random, Index count, double decades) {
  Reals x = {0};
  double step = 1;
  while (std::ssize(x) < count) {
    if (random.uniform() < 0.1) step = std::pow(10, -random.uniform(0, decades));
    x.push_back(x.back() + step);
  }
  for (double& value : x) value /= x.back();
  return x;
}

TEST(Curve, EveryFitReproducesACubicBetweenThePoints) {
  Random random(1);
  const Reals probes = evenly(301);
  for (const Index m : {4, 5, 6, 7, 8, 9, 17, 257, 258, 259, 260, 261, 262, 515, 9000}) {
    Series data = random.series(m);
    data.x = bunched(random, m, 1);
    data.y = cubic_at(data.x);
    const Reals knots = m < 100 ? Reals() : Reals{0.3, 0.3, 0.3, 0.3, 0.5, 0.5, 0.8};
    for (const Call& fit : {e01baf(data), e02baf(data, knots), e02bef(data, 1e-3, m + 4)}) {
      EXPECT_LT(largest_difference(curve_at(curve_of(done(fit)), probes), cubic_at(probes)), 1e-12)
          << fit.routine() << " " << m;
    }
  }
}

TEST(Curve, InterpolationMeetsRoughAndBunchedData) {
  Random random(2);
  for (int trial = 0; trial < 40; ++trial) {
    const Index m = random.integer(4, 700);
    const Series data = {bunched(random, m, 5), random.uniforms(m), Reals(m, 1)};
    const SplineCurve curve = curve_of(done(e01baf(data)));
    EXPECT_LT(largest_difference(curve_at(curve, data.x), data.y), 2e-15 * largest(curve.c));
    EXPECT_EQ(curve_of(done(e02bef(data, 0, m + 4))).c, curve.c);

    // Programs interpolate by least squares, with as many coefficients as points.
    const Call square = done(e02baf(data, Reals(data.x.begin() + 2, data.x.end() - 2)));
    EXPECT_LT(largest_difference(curve_at(curve_of(square), data.x), data.y),
              2e-15 * largest(curve.c));
  }
}

TEST(Curve, LeastSquaresMatchesADenseSolve) {
  Random random(3);
  for (int trial = 0; trial < 30; ++trial) {
    const Index m = trial == 0 ? 10'000 : random.integer(200, 1500);
    Series data = random.series(m, 0.1);
    if (trial % 2 == 1) data.x = bunched(random, m, 3);
    for (Index i = 1; trial % 5 == 2 && i + 1 < m; i += 3) data.x[i] = data.x[i - 1];
    for (double& w : data.w) w = std::pow(10, random.uniform(0, trial % 3 * 2));
    Reals knots;
    for (Index i = 20; i < m - 20; i += random.integer(8, m / 4)) knots.push_back(data.x[i]);

    const Call fit = done(e02baf(data, knots));
    const Spline spline = as_surface(curve_of(fit));
    EXPECT_LT(largest_difference(spline.c, fit_by_svd(spline, as_points(data), 1e-15).c),
              1e-9 * largest(spline.c));
    EXPECT_NEAR(fit.scalar("ss") / residual_of(spline, as_points(data)), 1, 1e-11);
  }
}

TEST(Curve, TheFitIsRefusedExactlyWhenItIsNotUnique) {
  Random random(4);
  Index refused = 0;
  for (int trial = 0; trial < 300; ++trial) {
    Reals knots(random.integer(3, 7));
    for (double& knot : knots) knot = static_cast<double>(random.integer(1, 8)) + 0.5;
    std::ranges::sort(knots);
    Call fit = e02baf({evenly(11, 0, 10), random.uniforms(11), Reals(11, 1)}, knots);
    Reals all(4, 0.0);
    all.insert(all.end(), knots.begin(), knots.end());
    all.insert(all.end(), 4, 10.0);
    const Reals c(all.size() - 4);
    const Index rank =
        fit_by_svd(as_surface({all, c}), as_points({fit["x"], fit["y"], fit["w"]}), 1e-13).rank;
    EXPECT_EQ(fit.run(), rank == std::ssize(c) ? 0 : 5);
    refused += static_cast<Index>(rank < std::ssize(c));
  }
  EXPECT_GT(refused, 20);
}

TEST(Curve, FpIsTheSplinesOwnResidual) {
  Random random(5);
  for (int trial = 0; trial < 40; ++trial) {
    const Index m = trial == 0 ? 12'000 : random.integer(10, 400);
    Series data = random.series(m, 0.01);
    if (trial % 2 == 1) data.x = bunched(random, m, 3);
    const double s =
        static_cast<double>(m) * 1e-4 * std::pow(10, trial == 0 ? 0.1 : random.uniform(-3, 1));
    const Call fit = done(e02bef(data, s, m + 4));
    EXPECT_NEAR(fit.scalar("fp") / residual_of(as_surface(curve_of(fit)), as_points(data)), 1,
                1e-7);
    EXPECT_TRUE(fit.count("n") == 8 || std::abs(fit.scalar("fp") - s) <= 1e-3 * s) << trial;
  }
}

// With a knot on each of the outer points, the plain method reaches 1e13 on such data.
TEST(Curve, SmoothedNoiseDoesNotSwingAtTheEnds) {
  Random random(6);
  for (int trial = 0; trial < 60; ++trial) {
    Series data = {evenly(400), Reals(400), Reals(400, 1)};
    for (double& y : data.y) y = static_cast<double>(random.integer(0, 99));
    const Call fit = e02bef(data, std::pow(10, trial % 6), 404);
    const Reals probes = evenly(8000);
    const double usual = largest(mapped(curve_at(curve_of(done(e01baf(data))), probes), 1, -49.5));
    const SplineCurve curve = curve_of(done(trial % 2 == 0 ? fit : in_c(fit)));
    EXPECT_LT(largest(mapped(curve_at(curve, probes), 1, -49.5)), usual + 40) << trial;
  }
}

TEST(Curve, AWarmStartKeepsItsKnotsAndRubbishStartsCold) {
  const Series data = Random(7).series(200, 0.01);
  const Call tight = done(e02bef(data, 0.015, 204));
  const Call cold = done(tight.with("s", 0.05));
  const Call warm = tight.with("s", 0.05).with("start", "w");
  EXPECT_EQ(curve_of(done(warm)).knots, curve_of(tight).knots);
  EXPECT_LT(cold.count("n"), tight.count("n"));
  for (const Call& spoilt :
       {warm.with("n", 1e9), warm.with("wrk", 0, not_a_number), warm.with("iwrk", 1, 99),
        warm.with("lamda", 5, 2), done(tight.with("s", 0.0)).with("s", 0.05).with("start", "W")}) {
    EXPECT_EQ(curve_of(done(spoilt)).c, curve_of(cold).c);
  }
}

TEST(Curve, EveryEvaluatorGivesTheSameBitsAndMatchesTheDefinition) {
  Random random(8);
  for (const Index count : {3, 40, 700}) {
    const SplineCurve curve = {
        {-0.3, -0.2, 0, 0, 0, 0.2, 0.4, 0.4, 0.7, 0.7, 0.7, 0.7, 1, 1, 1.1, 1.2, 1.5},
        random.uniforms(13)};
    Reals x = random.uniforms(count);
    x.insert(x.end(), {0, 0.2, 0.4, 0.7, 1});
    for (const int left : {1, 2}) {
      const Reals many = done(e02bff(curve, x, left == 1 ? -3 : 3))["s"];
      for (std::size_t i = 0; i < x.size(); i += i < 40 || i + 10 > x.size() ? 1 : 7) {
        const Reals one = done(e02bcf(curve, x[i], left))["s"];
        const double inside = left == 1 && x[i] > 0 ? std::nextafter(x[i], -1) : x[i];
        for (int k = 0; k < 4; ++k) {
          EXPECT_EQ(one[k], many[k * x.size() + i]);
          EXPECT_NEAR(one[k], value_of(as_surface(curve), inside, 0, k), 1e-14 * std::pow(20, k));
        }
        EXPECT_TRUE(left == 1 || done(e02bbf(curve, x[i])).scalar("s") == one[0]);
      }
    }
  }
}

// A batch that lies in one interval takes a short cut, which one stray point must stop.
TEST(Curve, AscendingPointsGetTheSameBitsWithOrWithoutAStray) {
  const SplineCurve curve = {{0, 0, 0, 0, 0.2, 0.6, 1, 1, 1, 1}, Random(11).uniforms(6)};
  for (const double stray : {0.4, 0.6, 0.1}) {
    Reals x = evenly(601, 0.2, 0.59);
    x[100] = stray;
    const Reals many = done(e02bff(curve, x, 3))["s"];
    for (std::size_t i = 0; i < x.size(); i += 5) {
      const Reals one = done(e02bcf(curve, x[i], 2))["s"];
      for (int k = 0; k < 4; ++k) EXPECT_EQ(one[k], many[k * x.size() + i]);
    }
  }
}

TEST(Curve, EvaluatorsStayInBoundsOnAnyKnots) {
  Random random(9);
  for (int trial = 0; trial < 200; ++trial) {
    SplineCurve curve = {Reals(random.integer(8, 40)), {}};
    const Reals choices = {0, 0.25, 0.5, 1, -1, 2, not_a_number, infinity};
    for (double& knot : curve.knots) knot = choices[random.integer(0, trial % 2 == 0 ? 5 : 7)];
    curve.knots[3] = 0;
    curve.knots[curve.knots.size() - 4] = 1;
    curve.c = random.uniforms(std::ssize(curve.knots) - 4);
    for (Call call : {e02bbf(curve, 1), e02bcf(curve, 0.5, 1), e02bff(curve, evenly(401), -3)}) {
      const int code =
          call.run(trial % 4 < 2 ? GuardedMemory::Guard::before : GuardedMemory::Guard::after);
      EXPECT_TRUE(code == 0 ? largest(call["s"]) < infinity : !call.wrote_anything());
    }
  }
}

TEST(Monotone, TheCurveStaysBetweenItsPointsAndFollowsThem) {
  Random random(10);
  for (int trial = 0; trial < 60; ++trial) {
    const Index n = random.integer(2, 400);
    Series data = {bunched(random, n, 4), {0}, {}};
    while (std::ssize(data.y) < n) {
      const double step = random.uniform() < 0.2 ? 0 : std::pow(10, random.uniform(-4, 0));
      data.y.push_back(data.y.back() + (trial % 2 == 0 || random.uniform() < 0.5 ? step : -step));
    }
    constexpr Index parts = 8;
    Reals probes;
    for (Index i = 0; i + 1 < n; ++i) {
      for (const double x : evenly(parts + 1, data.x[i], data.x[i + 1])) probes.push_back(x);
    }
    const Reals pf = done(e01bff(data, done(e01bef(data))["d"], probes))["pf"];
    const double rounding = 2e-15 * largest(data.y);
    for (Index i = 0; i + 1 < n; ++i) {
      const double* const piece = &pf[i * (parts + 1)];
      EXPECT_EQ(piece[0], data.y[i]);
      const double sign = data.y[i + 1] >= data.y[i] ? 1 : -1;
      for (Index k = 0; k < parts; ++k) EXPECT_GE(sign * (piece[k + 1] - piece[k]), -rounding);
    }
  }
}

TEST(Curve, AChangeOfUnitsChangesNothingElse) {
  const Series data = Random(11).series(300, 0.01);
  const auto results = [&](double x_unit, double y_unit, double w_unit) {
    const Series scaled = {mapped(data.x, x_unit), mapped(data.y, y_unit), mapped(data.w, w_unit)};
    const Reals probes = mapped(evenly(50), x_unit);
    Reals all = done(e01bff(scaled, done(e01bef(scaled))["d"], probes))["pf"];
    for (const Call& fit : {e01baf(scaled), e02baf(scaled, mapped(even_knots(5), x_unit)),
                            e02bef(scaled, 0.04 * std::pow(y_unit * w_unit, 2), 304)}) {
      for (const double value : curve_at(curve_of(done(fit)), probes)) all.push_back(value);
    }
    return mapped(all, 1 / y_unit);
  };
  const Reals usual = results(1, 1, 1);
  EXPECT_LT(largest_difference(results(1e-150, 1e100, 1), usual), 1e-11);
  EXPECT_LT(largest_difference(results(1e100, 1e-200, 1e200), usual), 1e-11);
  EXPECT_LT(largest_difference(results(1e200, 1e200, 1e-200), usual), 1e-11);
}

}  // namespace
}  // namespace knotwork::test
