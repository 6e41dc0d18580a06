#include <gtest/gtest.h>

#include <algorithm>
#include <utility>

#include "support/calls.h"

namespace knotwork::test {
namespace {

using namespace fortran;

/// POINT by its definition.
Reals documented_lists(const Scattered& data, const Reals& x_knots, const Reals& y_knots) {
  const auto below = [](const Reals& knots, double x) {
    return std::ranges::count_if(knots, [&](double knot) { return knot <= x; });
  };
  Reals point(data.size() + (x_knots.size() + 1) * (y_knots.size() + 1));
  for (Index r = data.size() - 1; r >= 0; --r) {
    const Index panel =
        below(x_knots, data.x[r]) * (std::ssize(y_knots) + 1) + below(y_knots, data.y[r]);
    point[r] = std::exchange(point[data.size() + panel], static_cast<double>(r + 1));
  }
  return point;
}

TEST(Panels, ListsHaveTheDocumentedLayout) {
  Random random(1);
  const std::vector<Reals> knot_sets = {{},
                                        {0.5},
                                        {0.25, 0.25, 0.25, 0.25, 0.25, 0.75},
                                        {-1e308, 0, 1, 1e308},
                                        {0, 1e-320, 2e-320},
                                        {1e-9, 2e-9, 3e-9, 4e-9, 5e-9, 0.9},
                                        even_knots(19),
                                        random.ascending(40)};
  for (const Index count : {1, 50, 3000, 70'000}) {
    for (std::size_t k = 0; k < knot_sets.size(); ++k) {
      const Reals& x_knots = knot_sets[k];
      const Reals& y_knots = knot_sets[(k + 3) % knot_sets.size()];
      Scattered data = {
          random.uniforms(count, -0.2, 1.2), random.uniforms(count, -0.2, 1.2), {}, {}};
      for (const double knot : x_knots) {
        data.add(knot, y_knots.empty() ? 1e308 : y_knots[0], 0);
        data.add(std::nextafter(knot, -infinity), -1e308, 0);
      }
      EXPECT_EQ(done(e02zaf(data, x_knots, y_knots))["point"],
                documented_lists(data, x_knots, y_knots));
    }
  }
}

// Even knots are searched by arithmetic, which must not misplace a lone point beside one.
TEST(Panels, APointBesideANearlyEvenKnotIsOnTheRightSide) {
  Random random(4);
  for (const double unevenness : {0.0, 1e-12, 1e-7, 3e-7, 1e-5}) {
    for (const double offset : {0.0, 4e6}) {
      Reals knots = even_knots(13);
      for (double& knot : knots) knot += offset + unevenness * random.uniform(-1, 1);
      Scattered data = {random.uniforms(201, offset - 1, offset + 2), Reals(201), {}, {}};
      for (const double knot : knots) {
        for (const double x : {knot, std::nextafter(knot, -infinity)}) {
          data.x.back() = data.x[100] = x;
          ASSERT_EQ(done(e02zaf(data, knots, {}))["point"], documented_lists(data, knots, {}));
        }
      }
    }
  }
}

TEST(Panels, TheLayoutDoesNotDependOnNpoint) {
  const Call sort = e02zaf(Random(2).scattered(20), {0.5}, {0.5});
  EXPECT_EQ(done(sort.with("npoint", 1000))["point"], done(sort)["point"]);
}

TEST(Panels, ACallerMayListAPanelInAnyOrder) {
  const Call fit = e02daf(Random(3).scattered(40), {}, {});
  const Reals backwards = evenly(41, 0, 40);
  EXPECT_EQ(done(fit.with("point", backwards))["c"], done(fit)["c"]);
}

TEST(Panels, BrokenListsAreRefused) {
  Scattered data;
  for (const double x : {0.0, 0.2, 0.4, 0.5, 0.8, 1.0}) data.add(x, 1 - x, x);
  const Call fit = e02daf(data, {0.5}, {});
  ASSERT_EQ(fit["point"], Reals({2, 3, 0, 5, 6, 0, 1, 4}));
  expect_refusal(fit.with("point", 2, 1), 3, "POINT(3) = 1 makes the list of panel 1 a cycle");
  expect_refusal(fit.with("point", 1, 2), 3, "cycle");
  expect_refusal(fit.with("point", 4, 7), 3, "POINT(5) = 7, but it must be from 0 to M = 6");
  expect_refusal(fit.with("point", 6, -1), 3, "POINT(7) = -1");
  expect_refusal(fit.with("point", 0, 3), 3, "after 2 of its 3 points");
  expect_refusal(fit.with("point", Reals{2, 3, 4, 0, 6, 0, 1, 5}), 3,
                 "POINT(3) = 4 puts that point in panel 1");
}

}  // namespace
}  // namespace knotwork::test
