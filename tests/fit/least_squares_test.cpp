#include <gtest/gtest.h>

#include <numeric>

#include <algorithm>

#include "support/calls.h"
#include "support/oracle.h"

namespace knotwork::test {
namespace {

using namespace fortran;

/// Knots that are spread out, but not evenly.
Reals jittered_knots(Random& random, Index count) {
  Reals knots = even_knots(count);
  for (double& knot : knots) knot += random.uniform(-0.3, 0.3) / static_cast<double>(count + 1);
  return knots;
}

/// The points that `keep` accepts, and two corners of zero weight to hold the domain.
Scattered masked(const Scattered& data, const std::function<bool(double, double)>& keep) {
  Scattered kept;
  kept.add(0, 0, not_a_number, 0);
  kept.add(1, 1, not_a_number, 0);
  for (Index r = 0; r < data.size(); ++r) {
    if (keep(data.x[r], data.y[r])) kept.add(data.x[r], data.y[r], data.f[r], data.w[r]);
  }
  return kept;
}

void expect_true_sigma(const Call& fit, const Scattered& data) {
  const double residual = residual_of(spline_of(fit), data);
  EXPECT_NEAR(fit.scalar("sigma"), residual, 1e-8 * residual + 1e-14);
}

void expect_dense_answer(const Call& fit, const DenseFit& dense, double tolerance) {
  EXPECT_EQ(fit.count("rank"), dense.rank);
  EXPECT_LE(largest_difference(fit["c"], dense.c), tolerance * largest(dense.c));
}

TEST(LeastSquares, MatchesLapackAtFullRank) {
  Random random(1);
  for (int trial = 0; trial < 25; ++trial) {
    SCOPED_TRACE(trial);
    const Reals x_knots = jittered_knots(random, random.integer(0, 6));
    const Reals y_knots = jittered_knots(random, random.integer(0, 6));
    Scattered data = random.scattered(random.integer(600, 1500), franke, 0.05);
    if (trial % 2 == 1) data.w = random.uniforms(data.size(), -3, 3);
    const Call fit = done(e02daf(data, x_knots, y_knots));
    expect_dense_answer(fit, fit_by_svd(spline_of(fit), data, 1e-12), 1e-10);
    expect_true_sigma(fit, data);
  }
}

TEST(LeastSquares, FollowsTheDocumentedRuleWhenRankIsLost) {
  Random random(2);
  Index deficient = 0;
  for (int trial = 0; trial < 60; ++trial) {
    SCOPED_TRACE(trial);
    const double radius = random.uniform(0.2, 0.5);
    const bool hole = trial % 3 == 0;
    Scattered data = random.scattered(random.integer(60, 900), franke, 0.05);
    data.w = random.uniforms(data.size(), 0.5, 2);
    data = masked(
        data, [&](double x, double y) { return (std::hypot(x - 0.5, y - 0.45) > radius) == hole; });
    const double eps = std::pow(10.0, -random.uniform(3, 10));
    const Call fit = done(e02daf(data, jittered_knots(random, random.integer(2, 8)),
                                 jittered_knots(random, random.integer(2, 8)), eps));
    DenseFit dense = fit_by_documented_rule(spline_of(fit), data, eps);
    Spline by_rule = spline_of(fit);
    by_rule.c = dense.c;
    if (2 * fit.scalar("sigma") < residual_of(by_rule, data)) {  // only a rescue can do so well
      const double squares = std::inner_product(data.w.begin(), data.w.end(), data.w.begin(), 0.0);
      const auto used = static_cast<double>(data.size() - std::ranges::count(data.w, 0.0));
      dense.c = fit_with_damping(by_rule, data, std::sqrt(eps * squares / used));
    }
    expect_dense_answer(fit, dense, 1e-7);
    expect_true_sigma(fit, data);
    const Reals dl = fit["dl"];
    for (std::size_t k = 0; k < dl.size(); ++k) {
      EXPECT_NEAR(dl[k], dense.dl[k], 1e-6 * std::max(dense.dl[k], eps));
    }
    deficient += static_cast<Index>(dense.rank < std::ssize(dl));
  }
  EXPECT_GE(deficient, 45);
}

TEST(LeastSquares, HandlesBandsWiderThanABlock) {
  Random random(3);
  const Scattered data =
      masked(random.scattered(1500, franke, 0.01), [](double x, double y) { return x + y > 0.5; });
  const Call fit = done(e02daf(data, even_knots(2), even_knots(34), 1e-8));
  expect_dense_answer(fit, fit_by_documented_rule(spline_of(fit), data, 1e-8), 1e-7);
}

TEST(LeastSquares, ReproducesASplineFromManyPoints) {
  Random random(4);
  for (const Index knots : {0, 3, 30}) {
    Spline exact = random.spline(knots, knots);
    const Reals interior = even_knots(knots);
    std::ranges::copy(interior, exact.x_knots.begin() + 4);
    exact.y_knots = exact.x_knots;
    Scattered data = random.scattered(70'000);
    data.f = done(e02def(exact, data.x, data.y))["ff"];
    EXPECT_LT(largest_difference(done(e02daf(data, interior, interior))["c"], exact.c), 1e-11);
  }
}

// Large data are read in rounds, and a sparse panel has points for only some of them.
TEST(LeastSquares, ManyCopiesOfAPointActAsOneWeight) {
  Random random(21);
  Scattered weighted = random.scattered(900, franke, 0.05);
  Scattered copies;
  for (Index r = 0; r < weighted.size(); ++r) {
    const Index count = weighted.x[r] < 0.3 ? 1 : random.integer(1, 1100);
    weighted.w[r] = std::sqrt(count);
    for (Index k = 0; k < count; ++k) copies.add(weighted.x[r], weighted.y[r], weighted.f[r]);
  }
  ASSERT_GT(copies.size(), 300'000);
  const Call fit = done(e02daf(copies, even_knots(7), even_knots(8)));
  expect_dense_answer(fit, fit_by_svd(spline_of(fit), weighted, 1e-12), 1e-9);
  expect_true_sigma(fit, weighted);
}

TEST(LeastSquares, KnotsUpToQuadrupleAllowKinksAndJumps) {
  Random random(5);
  for (int multiplicity = 1; multiplicity <= 4; ++multiplicity) {
    const auto function = [&](double x, double y) {
      return x * y + (x >= 0.5 ? std::pow(x - 0.5, 4 - multiplicity) * (1 + y) : 0);
    };
    Scattered data = random.scattered(400, function);
    for (const double y : evenly(5)) data.add(0.5, y, function(0.5, y));  // points on the knot line
    const Call fit = done(e02daf(data, Reals(multiplicity, 0.5), {0.3, 0.3}));
    EXPECT_EQ(fit.count("rank"), fit.count("nc"));
    EXPECT_LT(largest_difference(done(e02def(spline_of(fit), data.x, data.y))["ff"], data.f),
              1e-13);
  }
}

// (n + 2)^2 lattice points for (n + 4)^2 coefficients, with the knots on the data lines.
TEST(LeastSquares, DeficiencyByDesignGivesTheMinimumNormAtAnyEps) {
  Random random(6);
  const Scattered data = as_scattered({evenly(7), evenly(7), random.uniforms(49)});
  const double tiny = std::numeric_limits<double>::denorm_min();
  for (const double eps : {1e-10, 1e-16, 1e-300, tiny, 0.0, -1.0, not_a_number}) {
    const Call fit = done(e02daf(data, even_knots(5), even_knots(5), eps));
    expect_dense_answer(fit, fit_by_svd(spline_of(fit), data, 1e-10), 1e-11);
    EXPECT_EQ(fit.count("rank"), 49);
  }
}

TEST(LeastSquares, PointsOnALineGiveTheMinimumNorm) {
  Scattered data;
  for (const double t : evenly(300)) data.add(t, t, std::sin(3 * t));
  for (const double eps : {1e-16, 1e-20}) {
    const Call fit = done(e02daf(data, {}, {}, eps));
    expect_dense_answer(fit, fit_by_svd(spline_of(fit), data, 1e-10), 1e-9);
    EXPECT_EQ(fit.count("rank"), 7);
  }
}

TEST(LeastSquares, FewerThanSixteenPointsAreInterpolated) {
  Random random(7);
  for (const Index count : {2, 5, 15}) {
    const Scattered data = random.scattered(count);
    const Call fit = done(e02daf(data, {}, {}, 1e-300));
    expect_dense_answer(fit, fit_by_svd(spline_of(fit), data, 1e-13), 1e-9);
    EXPECT_EQ(fit.count("rank"), count);
  }
}

TEST(LeastSquares, ZeroWeightsStretchTheDomainAndNothingElse) {
  Random random(8);
  const Scattered data = random.scattered(500, franke, 0.01);
  Scattered stretched = data;
  stretched.add(-0.1, -0.2, not_a_number, 0);
  stretched.add(1.1, 1.3, infinity, 0);
  const Spline plain = spline_of(done(e02daf(data, {0.5}, {0.4, 0.6})));
  const Spline wide = spline_of(done(e02daf(stretched, {0.5}, {0.4, 0.6})));
  EXPECT_EQ(wide.x_knots, Reals({-0.1, -0.1, -0.1, -0.1, 0.5, 1.1, 1.1, 1.1, 1.1}));
  EXPECT_LT(largest_difference(values_of(wide, data.x, data.y), values_of(plain, data.x, data.y)),
            1e-12);

  Scattered padded = data;
  for (int i = 0; i < 500; ++i) padded.add(random.uniform(), random.uniform(), 1e300, 0);
  EXPECT_LT(largest_difference(done(e02daf(padded, {0.5}, {}))["dl"],
                               done(e02daf(data, {0.5}, {}))["dl"]),
            1e-12);
}

TEST(LeastSquares, AnEmptyFirstPanelGivesZeroAtItsCorner) {
  Random random(9);
  const Scattered data =
      masked(random.scattered(500), [](double x, double y) { return x >= 0.3 || y >= 0.3; });
  EXPECT_EQ(value_of(spline_of(done(e02daf(data, {0.3}, {0.3}))), 0, 0), 0);
}

TEST(LeastSquares, HasNoPreferenceBetweenTheAxes) {
  Random random(10);
  const Scattered data = random.scattered(3000, franke, 0.01);
  const Spline straight = spline_of(done(e02daf(data, even_knots(2), even_knots(11))));
  const Spline swapped =
      spline_of(done(e02daf({data.y, data.x, data.f, data.w}, even_knots(11), even_knots(2))));
  EXPECT_LT(
      largest_difference(values_of(straight, data.x, data.y), values_of(swapped, data.y, data.x)),
      1e-13);
}

// Reflections would leave errors near 1e-4 here.
TEST(LeastSquares, LightPointsKeepTheirAccuracyBesideHeavyOnes) {
  Random random(11);
  const Scattered data = random.scattered(1200, franke, 0.01);
  Scattered one_heavy = data;
  one_heavy.w[600] = 1e12;
  Scattered half_heavy = data;
  Scattered spread = data;
  for (Index r = 0; r < data.size(); ++r) {
    half_heavy.w[r] = data.x[r] < 0.5 ? 1e12 : 1;
    spread.w[r] = std::pow(1e12, random.uniform());
  }
  for (const Scattered& weighted : {one_heavy, half_heavy, spread}) {
    const Call fit = done(e02daf(weighted, even_knots(3), even_knots(3), 1e-40));
    expect_dense_answer(fit, fit_by_documented_rule(spline_of(fit), weighted, 1e-40), 1e-10);
  }
}

}  // namespace
}  // namespace knotwork::test
