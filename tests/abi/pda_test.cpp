#include <gtest/gtest.h>

#include <algorithm>

#include "support/calls.h"
#include "support/oracle.h"

namespace knotwork::test {
namespace {

using namespace fortran;

Scattered as_stored(const Call& fit) { return {fit["x"], fit["y"], fit["z"], fit["w"]}; }

Call with_knots(Call call, const Reals& x_knots, const Reals& y_knots) {
  for (const auto& [axis, knots] : {std::pair{"x", x_knots}, {"y", y_knots}}) {
    const Index order = call.count(std::string("k") + axis) + 1;
    call = call.with(std::string("n") + axis, static_cast<double>(std::ssize(knots) + 2 * order));
    for (Index i = 0; i < std::ssize(knots); ++i) {
      call = call.with(std::string("t") + axis, order + i, knots[i]);
    }
  }
  // Programs pass expressions for NX and NY.
  return call.with("iopt", -1).with_read_only("nx").with_read_only("ny");
}

TEST(Pda, GivenKnotsMatchLapackForEveryDegree) {
  Random random(1);
  for (int kx = 1; kx <= 5; ++kx) {
    for (int ky = 1; ky <= 5; ++ky) {
      Scattered data = random.scattered(700, franke, 0.01);
      data.w = random.uniforms(700, 0.5, 2);
      const Call fit =
          done(with_knots(pda_surfit(data, kx, ky, -1, {2 * kx + 4, 2 * ky + 5}, kx == ky),
                          {0.3, 0.6}, {0.25, 0.5, 0.75}));
      const Spline spline = spline_of(fit);
      const Reals dense = fit_by_svd(spline, as_stored(fit), 1e-12).c;
      EXPECT_LT(largest_difference(spline.c, dense), 1e-7 * largest(dense));
      EXPECT_NEAR(fit.scalar("fp"), residual_of(spline, as_stored(fit)), 1e-6 * fit.scalar("fp"));
      const Reals ratios = fit["wrk1"];
      EXPECT_EQ(ratios[0], Argument::unset);
      EXPECT_EQ(*std::max_element(ratios.begin() + 1, ratios.end()), 1);
      EXPECT_GT(*std::min_element(ratios.begin() + 1, ratios.end()), 0);
    }
  }
}

TEST(Pda, TheStoredSplineIsTheOneThatWasFitted) {
  // Floats near 4096 are 0.0005 apart, so rounding the knots afterwards would spoil the residual.
  Scattered data = Random(2).scattered(800, franke, 0.002);
  data.x = mapped(data.x, 1, 4096);
  Call fit = pda_surfit(data, 3, 3, 0.006, {24, 24}).with("xb", 4096).with("xe", 4097);
  ASSERT_EQ(fit.run(), 0);
  EXPECT_NEAR(fit.scalar("fp"), residual_of(spline_of(fit), as_stored(fit)), 1e-5 * 0.006);
}

TEST(Pda, TheLargestTargetGivesThePolynomialAndItsResidual) {
  for (int k = 1; k <= 5; ++k) {
    Call fit = pda_surfit(Random(3).scattered(200), k, k, std::numeric_limits<float>::max(),
                          {2 * k + 2, 2 * k + 2});
    ASSERT_EQ(fit.run(), -2);
    EXPECT_EQ(fit.scalar("wrk1"), fit.scalar("fp"));
    EXPECT_NEAR(fit.scalar("fp"), residual_of(spline_of(fit), as_stored(fit)),
                1e-6 * fit.scalar("fp"));
  }
}

TEST(Pda, AnExactFitIsReported) {
  EXPECT_EQ(
      pda_surfit(Random(4).scattered(30, [](double, double) { return 0; }), 1, 1, 0, {8, 8}).run(),
      -1);
}

TEST(Pda, ALatticeWithTooFewKnotsToInterpolateGivesAUsableSpline) {
  const Scattered data = as_scattered({evenly(7), evenly(7), Random(5).uniforms(49)});
  Call fit = pda_surfit(data, 1, 1, 0, {6, 6});  // KX + 1 + sqrt(M / 2)
  ASSERT_EQ(fit.run(), 1);
  EXPECT_NEAR(fit.scalar("fp"), residual_of(spline_of(fit), as_stored(fit)), 1e-6);
}

TEST(Pda, ReportsTheWorkspaceThatADeficiencyNeedsAndResumes) {
  Scattered line;
  for (const double t : evenly(100)) line.add(t, t, std::sin(12 * t));
  Call given = with_knots(pda_surfit(line, 3, 3, 0, {8, 8}), {}, {}).with("lwrk2", 1);
  EXPECT_EQ(given.run(), 16 * 16 + 16 + 16);
  EXPECT_FALSE(given.wrote_anything());
  EXPECT_EQ(given.with("lwrk2", 288).run(), -7);

  Call fit = pda_surfit(line, 3, 3, 1e-3, {20, 20}).with("lwrk2", 1);
  int shortages = 0;
  int ier = 0;
  for (; (ier = fit.run()) > 10; ++shortages) fit = fit.with("lwrk2", ier).with("iopt", 1);
  EXPECT_GT(shortages, 1);
  EXPECT_LT(ier, -2);
  EXPECT_NEAR(fit.scalar("fp"), 1e-3, 1e-6);
  const Reals ratios = first(fit["wrk1"], std::ssize(spline_of(fit).c) + 1);
  EXPECT_EQ(std::count_if(ratios.begin() + 1, ratios.end(), [](double d) { return d > 1e-6; }),
            -ier);
}

TEST(Pda, AWarmStartSurvivesRubbish) {
  const Call earlier =
      done(pda_surfit(Random(6).scattered(400, franke, 0.01), 2, 3, 0.5, {20, 20})).with("iopt", 1);
  for (const Call& damaged : {earlier.with("nx", 1e9), earlier.with("ty", 4, not_a_number),
                              earlier.with("wrk1", not_a_number), earlier.with("wrk1", 1e30)}) {
    EXPECT_NEAR(done(damaged.with("s", 0.1)).scalar("fp"), 0.1, 1e-4);
  }
}

TEST(Pda, SurfitRefusesEachBrokenRuleInSilence) {
  const Call valid = pda_surfit(Random(7).scattered(50), 3, 2, 0.1, {12, 11});
  const Call given = with_knots(valid, {0.3, 0.6}, {0.5});
  for (const Call& call : {valid.with("iopt", 2),
                           valid.with("iopt", -2),
                           valid.with("m", 11),
                           valid.with("kx", 0),
                           valid.with("ky", 6),
                           valid.with("s", -1),
                           valid.with("nxest", 7),
                           valid.with("nyest", 5),
                           valid.with("nmax", 11),
                           valid.with("eps", 0.0),
                           valid.with("eps", 1),
                           valid.with("xe", 0.0),
                           valid.with("yb", 0.01),
                           valid.with("w", 7, 0),
                           valid.with("z", 7, not_a_number),
                           valid.with("z", 7, 3e38),
                           valid.with("lwrk1", valid.scalar("lwrk1") - 2),
                           valid.with("kwrk", valid.scalar("kwrk") - 1),
                           given.with("nx", 7),
                           given.with("ny", 12),
                           given.with("tx", 5, 0.3),
                           given.with("ty", 3, 1)}) {
    expect_refusal(call, 10, "");
  }
  done(valid.with("lwrk1", valid.scalar("lwrk1") - 1).with("lwrk2", 0.0));
}

TEST(Pda, BispevRefusesEachBrokenRuleInSilence) {
  const Call valid = pda_bispev(Random(8).spline(1, 2), {0.1, 0.2}, {0.5});
  for (const Call& call :
       {valid.with("mx", 0.0), valid.with("my", 0.0), valid.with("lwrk", 11), valid.with("kwrk", 2),
        valid.with("x", 1, 0.05), valid.with("y", not_a_number), valid.with("kx", 6),
        valid.with("ny", 7), valid.with("tx", 4, 2), valid.with("c", 8, infinity)}) {
    expect_refusal(call, 10, "");
  }
}

}  // namespace
}  // namespace knotwork::test
