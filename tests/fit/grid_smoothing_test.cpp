// The comparison with FITPACK is in compare_with_fitpack.py.
#include <gtest/gtest.h>

#include <algorithm>

#include "support/calls.h"
#include "support/oracle.h"

namespace knotwork::test {
namespace {

using namespace fortran;

Call uncapped(const Grid& grid, double s) {
  return e02dcf(grid, s, {std::ssize(grid.x) + 4, std::ssize(grid.y) + 4});
}

Call warm(const Call& earlier, double s) { return earlier.with("start", "w").with("s", s); }

double true_residual(const Call& fit) {
  const Reals values = done(e02dff(spline_of(fit), fit["x"], fit["y"]))["ff"];
  const Reals f = fit["f"];
  double sum = 0;
  for (std::size_t i = 0; i < f.size(); ++i) sum += (values[i] - f[i]) * (values[i] - f[i]);
  return sum;
}

void expect_target_met(const Call& fit) {
  EXPECT_NEAR(fit.scalar("fp"), fit.scalar("s"), 0.001 * fit.scalar("s"));
  EXPECT_NEAR(fit.scalar("fp"), true_residual(fit), 1e-8 * fit.scalar("fp"));
}

Grid random_integers(Random& random, Index mx, Index my) {
  Grid grid = {evenly(mx, 0, static_cast<double>(mx - 1)),
               evenly(my, 0, static_cast<double>(my - 1)), Reals(mx * my)};
  for (double& value : grid.f) value = static_cast<double>(random.integer(0, 99));
  return grid;
}

TEST(GridSmoothing, MeetsTheTargetWhateverTheOrigin) {
  Random random(1);
  for (int trial = 0; trial < 20; ++trial) {
    const Grid grid = random.grid(random.integer(10, 150), random.integer(10, 150), franke, 0.01);
    const Call fit = done(uncapped(grid, 1e-4 * static_cast<double>(grid.f.size())));
    expect_target_met(fit);
    const Call shifted = done(fit.with("y", mapped(grid.y, 1, -1000)));
    EXPECT_LT(largest_difference(spline_of(shifted).c, spline_of(fit).c), 1e-8);
  }
}

TEST(GridSmoothing, ATargetBelowMachinePrecisionInterpolates) {
  const Grid grid = Random(2).grid(9, 12);
  const Call interpolant = done(e01daf(grid));
  for (const double s : {0.0, 1e-16}) {
    const Call fit = done(uncapped(grid, s));
    EXPECT_EQ(fit["lamda"], interpolant["lamda"]);
    EXPECT_EQ(fit["c"], interpolant["c"]);
    EXPECT_EQ(fit.scalar("fp"), 0);
    EXPECT_EQ(spline_of(done(warm(fit, 0.01))).c, spline_of(done(uncapped(grid, 0.01))).c);
  }
}

TEST(GridSmoothing, ATargetBelowTheRoundingErrorInterpolates) {
  Grid grid = Random(3).grid(15, 14, franke, 0.1);
  grid.f = mapped(grid.f, 1e12);
  const Call fit = done(uncapped(grid, 1e-12));
  EXPECT_EQ(fit.scalar("fp"), 0);
  EXPECT_LT(largest_difference(fit["c"], done(e01daf(grid))["c"]), 1e-14 * 1e12);
}

TEST(GridSmoothing, ALargeTargetGivesThePolynomial) {
  const Grid grid = Random(4).grid(12, 9);
  const Call fit = done(uncapped(grid, 108));
  EXPECT_LT(
      largest_difference(spline_of(fit).c, fit_by_svd(spline_of(fit), as_scattered(grid), 1e-12).c),
      1e-13);
  EXPECT_EQ(fit.count("nx") + fit.count("ny"), 16);
  EXPECT_EQ(fit["mu"][8], Argument::unset);
}

TEST(GridSmoothing, TheCapsLeaveAUsableSpline) {
  const Grid grid = Random(5).grid(30, 30);
  Call fit = e02dcf(grid, 1e-6, {8, 13});
  ASSERT_EQ(fit.run(), 4);
  EXPECT_NE(fit.message().find("NXEST = 8 and NYEST = 13"), std::string::npos);
  EXPECT_EQ(fit.count("ny"), 13);
  EXPECT_NEAR(fit.scalar("fp"), residual_of(spline_of(fit), as_scattered(grid)), 1e-12);
}

// With the target a millionth of the noise, one in ten of these defeats the published iteration.
TEST(GridSmoothing, PureNoiseMeetsATinyTarget) {
  Random random(7);
  for (int trial = 0; trial < 150; ++trial) {
    SCOPED_TRACE(trial);
    const Index mx = random.integer(14, 60);
    expect_target_met(done(uncapped(random_integers(random, mx, random.integer(14, 60)), 1)));
  }

  const Call large = done(uncapped(random_integers(random, 1000, 1700), 1));
  expect_target_met(large);
  EXPECT_LT(largest(spline_of(large).c), 1e6);
}

/// How far the surface goes beyond the data, as a fraction of their range.
double overshoot(const Call& fit) {
  const auto between = [](const Reals& lines) { return evenly(5 * std::ssize(lines)); };
  const Reals values = done(e02dff(spline_of(fit), between(fit["x"]), between(fit["y"])))["ff"];
  const auto [low, high] = std::ranges::minmax(fit["f"]);
  return std::max(std::ranges::max(values) - high, low - std::ranges::min(values)) / (high - low);
}

TEST(GridSmoothing, RoughReliefStaysNearItsDataAfterColdAndWarmStarts) {
  Random random(9);
  for (int trial = 0; trial < 25; ++trial) {
    SCOPED_TRACE(trial);
    const Index mx = random.integer(40, 90);
    const Grid grid = random.grid(mx, random.integer(40, 90), random.terrain());
    const double s = 1e-7 * static_cast<double>(grid.f.size());
    const Call resumed = done(warm(done(uncapped(grid, 1000 * s)), s));
    for (const Call& fit : {done(uncapped(grid, s)), resumed, done(warm(resumed, s / 2))}) {
      expect_target_met(fit);
      EXPECT_LT(overshoot(fit), 0.26);
    }
  }
}

// Stretches of the long axis are condensed, and a tall grid is transposed.
TEST(GridSmoothing, ThinGridsGiveLeastSquaresEitherWayRound) {
  Random random(10);
  for (const Caps lines : {Caps{4, 900}, {900, 4}, {5000, 5}, {6, 700}}) {
    Grid grid = random.grid(lines.x, lines.y, franke, 0.01);
    for (double& x : grid.x) x = x < 0.5 ? x / 1000 : x;  // with a gap, some cannot be condensed
    Call fit = e02dcf(grid, 1e-6, {lines.x > 6 ? 14 : 8, lines.y > 6 ? 14 : 8});
    ASSERT_EQ(fit.run(), 4);
    const Spline spline = spline_of(fit);
    EXPECT_LT(largest_difference(spline.c, fit_by_svd(spline, as_scattered(grid), 1e-14).c),
              1e-9 * largest(spline.c));
    expect_target_met(done(uncapped(grid, 2e-4 * static_cast<double>(grid.f.size()))));
  }
}

// On a wide grid, the rotations of an interval's lines are multiplied together.
TEST(GridSmoothing, WideGridsGiveLeastSquares) {
  Random random(11);
  for (const Index width : {128, 131, 141}) {
    const Grid grid = random.grid(70, width, franke, 0.01);
    Call fit = e02dcf(grid, 1e-6, {13, 10});
    ASSERT_EQ(fit.run(), 4);
    const Spline spline = spline_of(fit);
    EXPECT_LT(largest_difference(spline.c, fit_by_svd(spline, as_scattered(grid), 1e-14).c), 1e-12);
  }
}

TEST(GridSmoothing, AWarmStartSurvivesRubbishAndNewData) {
  Random random(8);
  const Grid grid = random.grid(25, 30, franke, 0.01);
  const Call earlier = warm(done(uncapped(grid, 1)), 0.08);
  for (const double rubbish : {not_a_number, infinity, -1e300, 0.0, 0.123, 1e300}) {
    const double whole = std::isnan(rubbish) ? 7 : rubbish;
    for (Index i = 0; i < 4; ++i) expect_target_met(done(earlier.with("wrk", i, rubbish)));
    for (Index i = 0; i < 3; ++i) expect_target_met(done(earlier.with("iwrk", i, whole)));
    expect_target_met(done(earlier.with("mu", 4, rubbish)));
    expect_target_met(done(earlier.with("nx", whole)));
  }
  const Grid other = random.grid(
      25, 30, [](double x, double y) { return franke(y, x); }, 0.01);
  expect_target_met(done(earlier.with("f", other.f)));
  expect_target_met(done(earlier.with("f", other.f).with("x", other.x)));
}

}  // namespace
}  // namespace knotwork::test
