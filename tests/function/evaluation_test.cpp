#include <gtest/gtest.h>

#include <algorithm>

#include "support/calls.h"
#include "support/oracle.h"

namespace knotwork::test {
namespace {

using namespace fortran;

/// Random places, the knots, and their neighbours on either side.
Reals probes(Random& random, const Reals& knots, Index extra) {
  Reals places = random.uniforms(extra);
  for (const double knot : knots) {
    for (const double place : {std::nextafter(knot, -1), knot, std::nextafter(knot, 2)}) {
      places.push_back(std::clamp(place, 0.0, 1.0));
    }
  }
  std::ranges::sort(places);
  places.erase(std::unique(places.begin(), places.end()), places.end());
  return places;
}

std::vector<Spline> awkward_splines() {
  Random random(1);
  std::vector<Spline> splines = {random.spline(0, 0), random.spline(9, 2), random.spline(20, 1),
                                 random.spline(1, 30)};
  std::ranges::copy(even_knots(30), splines.back().y_knots.begin() + 4);
  Spline spline = random.spline(6, 5);
  spline.x_knots = {0, 0, 0, 0, 0.2, 0.5, 0.5, 0.5, 0.5, 0.7, 1, 1, 1, 1};
  spline.y_knots = {-3, -2, -1, 0, 0.1, 0.1, 0.4, 0.4, 0.4, 1, 1.5, 2, 7};  // open ends
  splines.push_back(spline);
  spline.x_knots = {0, 0, 0, 0, 0, 1e-9, 2e-9, 3e-9, 0.5, 1, 1, 1, 1, 1};  // five at each end
  splines.push_back(spline);
  return splines;
}

TEST(Evaluation, MatchesTheDefinitionAndGivesTheSameBitsByEveryRoute) {
  Random random(2);
  for (const Spline& spline : awkward_splines()) {
    const Reals x = probes(random, spline.x_knots, 9);
    const Reals y = probes(random, spline.y_knots, 14);
    const Scattered points = as_scattered({x, y, {}});
    const Reals values = done(e02def(spline, points.x, points.y))["ff"];
    EXPECT_LT(largest_difference(values, values_of(spline, points.x, points.y)), 2e-15);
    EXPECT_EQ(done(e02dbf(spline, points.x, points.y))["ff"], values);
    EXPECT_EQ(done(e02dff(spline, x, y))["ff"], values);
    EXPECT_EQ(done(e02dhf(spline, x, y, 0, 0))["z"], values);
    for (Index r = 0; r < points.size(); r += 17) {
      EXPECT_EQ(done(e02def(spline, {points.x[r]}, {points.y[r]})).scalar("ff"), values[r]);
      EXPECT_EQ(done(e02dff(spline, {points.x[r]}, {points.y[r]})).scalar("ff"), values[r]);
    }
  }
}

TEST(Evaluation, GivesEveryDerivativeOrder) {
  Random random(3);
  for (const Spline& spline : awkward_splines()) {
    const Reals x = probes(random, spline.x_knots, 3);
    const Reals y = probes(random, spline.y_knots, 3);
    const Scattered points = as_scattered({x, y, {}});
    for (int nux = 0; nux <= 2; ++nux) {
      for (int nuy = 0; nuy <= 2; ++nuy) {
        const Reals exact = values_of(spline, points.x, points.y, nux, nuy);
        const Reals values = done(e02dhf(spline, x, y, nux, nuy))["z"];
        EXPECT_LT(largest_difference(values, exact), 1e-14 * largest(exact));
        for (Index r = 0; r < points.size(); r += 17) {
          EXPECT_EQ(done(e02dhf(spline, {points.x[r]}, {points.y[r]}, nux, nuy)).scalar("z"),
                    values[r]);
        }
      }
    }
  }
}

TEST(Evaluation, DerivativesAreClampedToTheDomain) {
  const Spline spline = Random(4).spline(3, 3);
  EXPECT_EQ(done(e02dhf(spline, {-5, 0.5, 1e300}, {-1e-9, 2}, 1, 2))["z"],
            done(e02dhf(spline, {0, 0.5, 1}, {0, 1}, 1, 2))["z"]);
}

TEST(Evaluation, PdaTakesEveryDegreeAndTiesAndClamps) {
  Random random(5);
  for (int kx = 1; kx <= 5; ++kx) {
    for (int ky = 1; ky <= 5; ++ky) {
      const Call call = done(pda_bispev(random.spline(7, 9, kx, ky), {0.4, 0.4, 0.55, 1, 3},
                                        {-infinity, -1, 0, 0.1, 0.2, 0.3, 0.35, 0.4, 0.5, 0.6}));
      Scattered points = as_scattered({call["x"], call["y"], {}});
      for (double& x : points.x) x = std::min(x, 1.0);
      for (double& y : points.y) y = std::max(y, 0.0);
      EXPECT_LT(largest_difference(call["z"], values_of(spline_of(call), points.x, points.y)),
                6e-8);
    }
  }
}

TEST(Evaluation, ABadCoefficientMattersOnlyWhereItIsNeeded) {
  Spline spline = Random(6).spline(8, 8);
  spline.c.back() = not_a_number;
  for (const Index count : {1, 5000}) {
    Reals places = evenly(count, 0, 0.01);
    EXPECT_LT(largest(done(e02def(spline, places, places))["ff"]), 1);
    places.back() = 1;
    expect_refusal(e02def(spline, places, places), 2, "C(144) = NaN");
  }
}

TEST(Evaluation, OnePointIsCheckedAsStrictlyAsMany) {
  const Spline spline = Random(8).spline(20, 20);
  for (const auto& [call, bad_knots] :
       {std::pair(e02def(spline, {0}, {0}), 2), std::pair(e02dff(spline, {0}, {0}), 3)}) {
    for (const char* const knots : {"lamda", "mu"}) {
      expect_refusal(call.with(knots, 20, 0), bad_knots, "must not decrease");
      expect_refusal(call.with(knots, 20, not_a_number), bad_knots, "finite");
      expect_refusal(call.with(knots, 27, infinity), bad_knots, "finite");
      expect_refusal(call.with(knots, 0, -1e308).with(knots, 27, 1e308), bad_knots, "overflow");
      expect_refusal(call.with(knots, Reals(28, 0.0)), bad_knots, "empty");
    }
    for (const char* const coordinate : {"x", "y"}) {
      expect_refusal(call.with(coordinate, 0, -1e-300), bad_knots + 1, "domain");
    }
  }
}

// The search for one point goes by vectors, and by blocks of them on a long axis.
TEST(Evaluation, OnePointFindsItsIntervalAndAnyDisorderAtEveryLength) {
  Random random(9);
  for (Index interior = 0; interior <= 130; ++interior) {
    const Spline spline = random.spline(interior, 0);
    const Reals& x = spline.x_knots;
    const Reals values = done(e02def(spline, x, Reals(x.size(), 0.5)))["ff"];
    const Call call = e02def(spline, {0.5}, {0.5});
    for (Index k = 0; k < std::ssize(x); ++k) {
      ASSERT_EQ(done(call.with("x", 0, x[k])).scalar("ff"), values[k]) << interior << " " << k;
      if (k == 0) continue;
      ASSERT_EQ(call.with("lamda", k, x[k - 1] - 1e-9).run(), 2) << interior << " " << k;
    }
  }
}

TEST(Evaluation, SmallCallsDoNotAllocate) {
  Random random(7);
  const Spline spline = random.spline(196, 196);
  const Call fit = done(e02jdf(random.scattered(200), {}));
  const Reals four = {0.1, 0.2, 0.3, 0.4};
  for (Call call :
       {e02def(spline, {0.5}, {0.5}), e02def(spline, four, four), e02dbf(spline, four, four),
        e02dff(spline, {0.5}, {0.5}), e02dhf(spline, {0.5}, {0.5}, 1, 1),
        pda_bispev(spline, {0.5}, {0.5}), e02jef(fit, four, four), e02jff(fit, four, four)}) {
    const HeapWatch watch;
    call.run();
    EXPECT_EQ(HeapWatch::use().allocations, 0) << call.routine();
  }
  Call outside = e02def(spline, {2}, {0.5}).silent();
  const HeapWatch watch;
  EXPECT_EQ(outside.run(), 3);
  EXPECT_EQ(HeapWatch::use().allocations, 0);
}

}  // namespace
}  // namespace knotwork::test
