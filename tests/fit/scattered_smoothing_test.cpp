// The comparison with FITPACK is in compare_with_fitpack.py.
#include <gtest/gtest.h>

#include <algorithm>

#include "support/calls.h"
#include "support/manual.h"
#include "support/oracle.h"

namespace knotwork::test {
namespace {

using namespace fortran;

Call roomy(const Scattered& data, double s, Caps caps) {
  return e02ddf(data, s, caps).with("lwrk", 1e9);
}

Call resumed(const Call& earlier, double s) { return earlier.with("start", "W").with("s", s); }

void expect_true_fp(const Call& fit, const Scattered& data) {
  const double residual = residual_of(spline_of(fit), data);
  EXPECT_NEAR(fit.scalar("fp"), residual, 1e-7 * residual + 1e-16);
}

void expect_same_spline(const Spline& a, const Spline& b, double tolerance) {
  EXPECT_LT(largest_difference(a.x_knots, b.x_knots), tolerance);
  EXPECT_LT(largest_difference(a.y_knots, b.y_knots), tolerance);
  EXPECT_LT(largest_difference(a.c, b.c), tolerance);
}

TEST(ScatteredSmoothing, MeetsTheTargetWhateverTheOrderOrOrigin) {
  Random random(1);
  for (int trial = 0; trial < 12; ++trial) {
    SCOPED_TRACE(trial);
    Scattered data = random.scattered(random.integer(300, 2500), franke, 0.02);
    data.w = random.uniforms(data.size(), 0.8, 1.2);
    const double s = 4.6e-4 * static_cast<double>(data.size());
    const Call fit = done(roomy(data, s, {24, 24}));
    EXPECT_NEAR(fit.scalar("fp"), s, 0.001 * s);
    expect_true_fp(fit, data);
    expect_same_spline(spline_of(done(roomy(random.shuffled(data), s, {24, 24}))), spline_of(fit),
                       1e-9);

    Spline shifted = spline_of(done(fit.with("x", mapped(data.x, 1, 1000))));
    shifted.x_knots = mapped(shifted.x_knots, 1, -1000);
    expect_same_spline(shifted, spline_of(fit), 1e-7);
  }
}

// With an odd number of lines, the first knots fall on the middle ones.
TEST(ScatteredSmoothing, SymmetricDataGiveTheSameKnotsInAnyOrder) {
  for (const Index lines : {20, 21, 41}) {
    SCOPED_TRACE(lines);
    const Reals both_signs = mapped(evenly(lines), 2, -1);
    Scattered data = as_scattered({both_signs, both_signs, {}});
    for (Index r = 0; r < data.size(); ++r)
      data.f[r] = std::exp(-7.5 * (data.x[r] * data.x[r] + data.y[r] * data.y[r]));
    const double s = 2.5e-5 * static_cast<double>(data.size());
    const Spline spline = spline_of(done(roomy(data, s, {20, 20})));
    Random random(2);
    for (int trial = 0; trial < 10; ++trial)
      expect_same_spline(spline_of(done(roomy(random.shuffled(data), s, {20, 20}))), spline, 1e-9);
  }
}

TEST(ScatteredSmoothing, ALargeTargetGivesThePolynomial) {
  const Scattered data = Random(3).scattered(200);
  for (const double s : {200.0, 1e35, infinity}) {
    const Call fit = done(e02ddf(data, s, {14, 14}));
    EXPECT_EQ(fit.count("nx") + fit.count("ny"), 16);
    EXPECT_LT(largest_difference(spline_of(fit).c, fit_by_svd(spline_of(fit), data, 1e-12).c),
              1e-11);
    EXPECT_EQ(fit.scalar("wrk"), fit.scalar("fp"));
    EXPECT_EQ(fit["lamda"][8], Argument::unset);  // nothing is written beyond NX
    EXPECT_EQ(fit["c"][16], Argument::unset);
  }
}

TEST(ScatteredSmoothing, ZeroWeightsCountOnlyForTheDomain) {
  Random random(4);
  const Scattered data = random.scattered(300, franke, 0.02);
  Scattered padded = data;
  for (int i = 0; i < 300; ++i) padded.add(random.uniform(), random.uniform(), not_a_number, 0);
  expect_same_spline(spline_of(done(roomy(padded, 0.15, {20, 20}))),
                     spline_of(done(roomy(data, 0.15, {20, 20}))), 1e-9);
  padded.add(-0.5, 1.25, 0, 0);
  const Spline stretched = spline_of(done(roomy(padded, 0.15, {20, 20})));
  EXPECT_EQ(first(stretched.x_knots, 4), Reals(4, -0.5));
  EXPECT_EQ(stretched.y_knots.back(), 1.25);
}

TEST(ScatteredSmoothing, AFullAxisYieldsToTheOther) {
  const Scattered data =
      Random(5).scattered(400, [](double x, double y) { return x + std::sin(9 * y); });
  const Call fit = done(e02ddf(data, 0.01, {8, 30}));
  EXPECT_EQ(fit.count("nx"), 8);
  EXPECT_GT(fit.count("ny"), 10);
}

TEST(ScatteredSmoothing, AWarmStartKeepsItsKnots) {
  const Scattered data = Random(6).scattered(600, franke, 0.01);
  const Call fine = done(roomy(data, 0.07, {24, 24}));
  const Call coarse = done(resumed(fine, 1));
  EXPECT_EQ(spline_of(coarse).x_knots, spline_of(fine).x_knots);
  EXPECT_NEAR(coarse.scalar("fp"), 1, 0.001);
  EXPECT_EQ(done(resumed(fine, 1000)).count("nx"), 8);
}

TEST(ScatteredSmoothing, AWarmStartSurvivesRubbish) {
  Random random(7);
  const Scattered data = random.scattered(400, franke, 0.01);
  const Call earlier = resumed(done(roomy(data, 0.5, {20, 20})), 0.1);
  for (const double rubbish : {not_a_number, infinity, -1.0, 0.0, 0.2, 1e300}) {
    for (const Call& damaged : {earlier.with("wrk", rubbish), earlier.with("lamda", 4, rubbish),
                                earlier.with("nx", std::isnan(rubbish) ? 19 : rubbish),
                                earlier.with("x", mapped(data.x, 0.1, 5))}) {
      const Call fit = done(damaged);
      EXPECT_NEAR(fit.scalar("fp"), 0.1, 1e-4);
      expect_true_fp(fit, {fit["x"], data.y, data.f, data.w});
    }
  }
}

void expect_usable(Call fit, const Scattered& data, int code, const std::string& words) {
  ASSERT_EQ(fit.run(), code) << fit.message();
  EXPECT_NE(fit.message().find(words), std::string::npos) << fit.message();
  expect_true_fp(fit, data);
}

TEST(ScatteredSmoothing, EachFailureLeavesAUsableSpline) {
  Random random(8);
  const Scattered noisy = random.scattered(200, franke, 0.1);
  expect_usable(roomy(noisy, 1e-3, {10, 11}), noisy, 3, "NXEST = 10 and NYEST = 11");

  Scattered doubled = random.scattered(12, franke, 0.1);
  for (Index r = 0; r < 12; ++r) doubled.add(doubled.x[r], doubled.y[r], doubled.f[r] + 0.1);
  expect_usable(roomy(doubled, 1e-3, {20, 20}), doubled, 4, "outnumber");

  Scattered cornered = random.scattered(200, [](double x, double y) { return x * y; });
  cornered.add(0, 0, 1);
  expect_usable(roomy(cornered, 1e-3, {20, 20}), cornered, 5, "too close");
}

TEST(ScatteredSmoothing, CuttingTheTargetEndsInAnError) {
  const Scattered data = Random(9).scattered(150, franke, 0.01);
  Call fit = roomy(data, 1e35, {16, 16});
  int cuts = 0;
  for (; fit.run() == 0 && cuts < 100; ++cuts) fit = fit.with("s", fit.scalar("s") / 100);
  EXPECT_LT(cuts, 30);
}

TEST(ScatteredSmoothing, FewDistinctAbscissaeOrOneLineEndPromptly) {
  Random random(10);
  Scattered columns = random.scattered(100, franke, 0.05);
  for (double& x : columns.x) x = std::round(9 * x) / 9;
  Call fit = roomy(columns, 1e-6, {30, 30});
  EXPECT_TRUE(documented_codes(fit.routine()).warnings.contains(fit.run()));
  EXPECT_LT(largest(spline_of(fit).c), infinity);

  Scattered line;
  for (const double t : evenly(100)) line.add(t, 1 - t, std::sin(12 * t));
  fit = done(roomy(line, 1e-3, {20, 20}));
  EXPECT_LT(fit.count("rank"), std::ssize(spline_of(fit).c));
  expect_true_fp(fit, line);
}

TEST(ScatteredSmoothing, ResumesAfterAShortageOfWorkspace) {
  Random random(11);
  Scattered data;
  while (data.size() < 900) {
    const double x = random.uniform();
    const double y = random.uniform();
    if (std::abs(x - y) < 0.15) data.add(x, y, franke(x, y) + random.normal(0.1));
  }
  Call fit = e02ddf(data, 0.1, {20, 20});
  const double safe = fit.scalar("lwrk") + 4 * 16 * 16 * 16 + 2 * 16 * 16 + 4 * 16;
  int shortages = 0;
  for (; fit.run() == 7; ++shortages) {
    EXPECT_GT(fit["iwrk"][0], fit.scalar("lwrk"));
    EXPECT_EQ(fit["iwrk"][1], safe);
    EXPECT_EQ(fit.scalar("fp"), Argument::unset);
    EXPECT_NE(fit.message().find(std::to_string(fit.count("iwrk"))), std::string::npos);
    fit = fit.with("lwrk", fit["iwrk"][0]).with("start", "W");
  }
  EXPECT_GT(shortages, 0);
  EXPECT_NEAR(fit.scalar("fp"), residual_of(spline_of(fit), data), 1e-4 * fit.scalar("fp"));
  EXPECT_NE(e02ddf(data, 0.1, {20, 20}).with("lwrk", safe).run(), 7);
}

TEST(ScatteredSmoothing, BisectionGoesOnWhereThePublishedIterationGivesUp) {
  // Knots 1e-30 apart make the penalty so heavy that twenty strides do not lighten it enough.
  Scattered data = Random(12).scattered(200, franke, 0.01);
  for (Index r = 2; r < 100; ++r) data.x[r] *= 4e-30;
  Call fit = roomy(data, 1e-3, {11, 8});
  fit.run();
  fit = resumed(fit, 0.9 * fit.scalar("wrk"))
            .with("nx", 11)
            .with("lamda", Reals{0, 0, 0, 0, 1e-30, 2e-30, 3e-30, 1, 1, 1, 1});
  ASSERT_EQ(fit.run(), 0) << fit.message();
  EXPECT_NEAR(fit.scalar("fp"), fit.scalar("s"), 0.001 * fit.scalar("s"));
  expect_true_fp(fit, data);
}

// Nearly as many coefficients as points make matrices whose condition numbers reach 1e16. Changes
// of rank then make F(p) jump, sometimes across the target.
TEST(ScatteredSmoothing, IllConditionedStepsNeverFitWorseThanThePolynomial) {
  Random random(13);
  int deficient = 0;
  int unconverged = 0;
  for (int trial = 0; trial < 300; ++trial) {
    const Scattered data = random.scattered(random.integer(80, 200), franke, 0.01);
    Call fit = roomy(data, 1e-9, {random.integer(10, 14), 24});
    const int code = fit.run();
    EXPECT_EQ(code == 0, std::abs(fit.scalar("fp") - 1e-9) <= 1e-12);
    unconverged += static_cast<int>(code == 6);
    const double residual = residual_of(spline_of(fit), data);
    EXPECT_NEAR(fit.scalar("fp"), residual, 1e-2 * residual);
    deficient += static_cast<int>(fit.count("rank") < std::ssize(spline_of(fit).c));
    EXPECT_LT(residual, fit.scalar("wrk"));
  }
  EXPECT_GT(deficient, 50);
  EXPECT_GT(unconverged, 0);
}

}  // namespace
}  // namespace knotwork::test
