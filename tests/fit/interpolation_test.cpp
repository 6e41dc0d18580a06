#include <gtest/gtest.h>

#include "nag_fortran.h"
#include "support/calls.h"
#include "support/oracle.h"

namespace knotwork::test {
namespace {

using namespace fortran;

TEST(Interpolation, PassesThroughTheDataOnTheDocumentedKnots) {
  Random random(1);
  for (const auto& [mx, my] : {Caps{4, 4}, {4, 5}, {5, 4}, {6, 7}, {9, 17}, {33, 10}, {41, 70}}) {
    const Grid grid = random.grid(mx, my, franke, 1);
    const Call fit = done(e01daf(grid));
    const Scattered points = as_scattered(grid);
    EXPECT_LT(largest_difference(values_of(spline_of(fit), points.x, points.y), grid.f), 1e-13);

    Reals knots = grid.x;
    knots[1] = 0;
    knots[mx - 2] = 1;
    knots.insert(knots.begin(), 2, 0.0);
    knots.insert(knots.end(), 2, 1.0);
    EXPECT_EQ(fit["lamda"], knots);
    EXPECT_EQ(fit.count("px"), mx + 4);
    EXPECT_EQ(fit.count("py"), my + 4);
  }
}

TEST(Interpolation, ReproducesABicubicOnVeryUnevenLines) {
  const auto bicubic = [](double x, double y) { return (1 + x * x * x) * (2 - y + y * y * y); };
  Random random(2);
  Grid grid = {{0, 1e-3, 0.01, 0.5, 0.501, 0.9, 1}, {0, 0.3, 0.31, 0.32, 1}, {}};
  for (const double x : grid.x) {
    for (const double y : grid.y) grid.f.push_back(bicubic(x, y));
  }
  const Scattered probes = random.scattered(200, bicubic);
  EXPECT_LT(
      largest_difference(values_of(spline_of(done(e01daf(grid))), probes.x, probes.y), probes.f),
      1e-10);
}

TEST(Interpolation, WorksInPlaceWithOneArrayForBothAxes) {
  Random random(3);
  for (const Integer size : {7, 450}) {
    Grid grid = random.grid(size, size, franke, 0.1);
    grid.y = grid.x;
    const Call apart = done(e01daf(grid));
    Reals lamda(size + 4);
    Reals mu(size + 4);
    Integer px = 0;
    Integer py = 0;
    Integer ifail = 1;
    e01daf_(&size, &size, grid.x.data(), grid.x.data(), grid.f.data(), &px, &py, lamda.data(),
            mu.data(), grid.f.data(), nullptr, &ifail);
    EXPECT_EQ(ifail, 0);
    EXPECT_EQ(grid.f, apart["c"]);
  }
}

}  // namespace
}  // namespace knotwork::test
