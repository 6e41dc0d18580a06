// Fits whose rank rule, left to itself, ends far from least squares.
#include <gtest/gtest.h>

#include "support/calls.h"
#include "support/oracle.h"

namespace knotwork::test {
namespace {

using namespace fortran;

// Whichever answer is returned must fit nearly as well as LAPACK's damped solution, and the rule's
// may be given up only for a much better fit.
TEST(Rescue, ClusteredStationsGetTheRulesAnswerOrAMuchBetterOne) {
  Random random(1);
  int rescued = 0;
  for (int trial = 0; trial < 12; ++trial) {
    SCOPED_TRACE(trial);
    const Scattered data = random.clustered(400, franke, 0.001);
    const Call fit = done(e02daf(data, even_knots(11), even_knots(11), 1e-6));
    const auto residual = [&](const Reals& c) {
      Spline spline = spline_of(fit);
      spline.c = c;
      return residual_of(spline, data);
    };
    const double sigma = fit.scalar("sigma");
    const DenseFit by_rule = fit_by_documented_rule(spline_of(fit), data, 1e-6);
    const Reals damped = fit_with_damping(spline_of(fit), data, 1e-3);
    EXPECT_NEAR(sigma, residual_of(spline_of(fit), data), 1e-6 * sigma);
    EXPECT_EQ(fit.count("rank"), by_rule.rank);
    EXPECT_LT(largest_difference(fit["dl"], by_rule.dl), 1e-8);
    EXPECT_LT(sigma, 2 * residual(damped));
    if (largest_difference(fit["c"], by_rule.c) < 1e-6 * largest(by_rule.c)) continue;
    ++rescued;
    EXPECT_LT(largest_difference(fit["c"], damped), 1e-6 * largest(damped));
    EXPECT_LT(2 * sigma, residual(by_rule.c));
  }
  EXPECT_GT(rescued, 0);
  EXPECT_LT(rescued, 12);
}

TEST(Rescue, AnUnreachableTargetEndsNoWorseThanThePolynomial) {
  Random random(2);
  for (int trial = 0; trial < 6; ++trial) {
    const Scattered data = random.scattered(700, franke, 0.01);
    Call fit = e02ddf(data, 1e-10, {32, 32});
    fit = fit.with("lwrk", 2 * fit.scalar("lwrk"));
    EXPECT_GE(fit.run(), 3);
    EXPECT_LT(fit.scalar("fp"), 700 * 0.01 * 0.01);
    EXPECT_NEAR(fit.scalar("fp"), residual_of(spline_of(fit), data), 0.01 * fit.scalar("fp"));
  }
}

// With a large offset and a large EPS, damping toward zero is no help either.
TEST(Rescue, PdaNeverEndsWorseThanItsPolynomial) {
  Random random(3);
  for (int trial = 0; trial < 25; ++trial) {
    SCOPED_TRACE(trial);
    Scattered data = random.clustered(400, franke, 0.01);
    data.f = mapped(data.f, 1, 1000);
    const Call call =
        pda_surfit(data, 1 + trial % 3, 1 + trial / 3 % 3, 0.01, {16, 16}).with("eps", 1e-5);
    Call smoothed = call;
    EXPECT_LT(smoothed.run(), 10);
    const double polynomial = smoothed["wrk1"][0];
    EXPECT_LE(smoothed.scalar("fp"), polynomial);

    Call on_given_knots = smoothed.with("iopt", -1);
    EXPECT_LE(on_given_knots.run(), 0);
    EXPECT_LE(on_given_knots.scalar("fp"), polynomial);
  }
}

TEST(Rescue, PdaInterpolatesWhenSIsZero) {
  Random random(4);
  for (int degree = 1; degree <= 4; ++degree) {
    const Index order = degree + 1;
    for (const Scattered& data : {random.scattered(order * order, franke, 0.1),
                                  as_scattered(random.grid(order, order + 1, franke, 0.1))}) {
      Call fit = pda_surfit(data, degree, degree, 0, {16, 16}).with("eps", 1e-20);
      const int code = fit.run();  // more coefficients than points give the rank instead of -1
      EXPECT_EQ(code, std::ssize(spline_of(fit).c) == data.size() ? -1 : -data.size());
      EXPECT_EQ(fit.scalar("fp"), 0);
      EXPECT_LT(largest_difference(values_of(spline_of(fit), fit["x"], fit["y"]), fit["z"]),
                1e-6 * largest(spline_of(fit).c));
    }
  }
}

}  // namespace
}  // namespace knotwork::test
