// The comparison with FITPACK is in compare_with_fitpack.py.
#include <gtest/gtest.h>

#include "support/fortran_calls.h"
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

// With the target a millionth of the noise, some of these use up the iteration's twenty trials.
TEST(GridSmoothing, PureNoiseKeepsATrueResidualWhereKnotsFillAnAxis) {
  Random random(7);
  int unconverged = 0;
  for (int trial = 0; trial < 150; ++trial) {
    SCOPED_TRACE(trial);
    const Index mx = random.integer(14, 60);
    Call fit = uncapped(random_integers(random, mx, random.integer(14, 60)), 1);
    const int code = fit.run();
    EXPECT_EQ(code, std::abs(fit.scalar("fp") - 1) <= 0.001 ? 0 : 5);
    EXPECT_NEAR(fit.scalar("fp"), true_residual(fit), 1e-8 * fit.scalar("fp"));
    unconverged += static_cast<int>(code == 5);
  }
  EXPECT_GT(unconverged, 0);
  EXPECT_LT(unconverged, 20);

  const Call large = done(uncapped(random_integers(random, 1000, 1700), 1));
  expect_target_met(large);
  EXPECT_LT(largest(spline_of(large).c), 1e6);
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
