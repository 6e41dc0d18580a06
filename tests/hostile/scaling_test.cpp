// A change of units must change the answer by the same change of units.
#include <gtest/gtest.h>

#include "support/calls.h"

namespace knotwork::test {
namespace {

using namespace fortran;

struct Units {
  double f = 1;
  double w = 1;
  double x = 1;
  double x_offset = 0;
  double y = 1;
};

/// Fits data given in these units, and returns the fitted values.
using Method = std::function<Reals(const Units&)>;

Scattered points(const Units& units) {
  Random random(1);
  const Scattered data = random.scattered(500, franke, 0.01);
  return {mapped(data.x, units.x, units.x_offset), mapped(data.y, units.y), mapped(data.f, units.f),
          random.uniforms(500, 0.9 * units.w, 1.1 * units.w)};
}

Grid grid(const Units& units) {
  const Grid data = Random(2).grid(20, 25, franke, 0.01);
  return {mapped(data.x, units.x, units.x_offset), mapped(data.y, units.y),
          mapped(data.f, units.f)};
}

Reals fitted(const Call& fit, const Scattered& data) {
  return done(e02def(spline_of(done(fit)), data.x, data.y))["ff"];
}

void expect_invariant(const Method& method, double smallest_f = 1e-100) {
  const Reals reference = method({});
  for (const Units units : {Units{.f = 1e100},
                            {.f = smallest_f},
                            {.w = 1e100},
                            {.w = 1e-100},
                            {.f = 1e100, .w = 1e-100},
                            {.x = 1e100, .y = 1e-100},
                            {.x = 1e-100, .y = 1e-100}}) {
    EXPECT_LT(largest_difference(mapped(method(units), 1 / units.f), reference), 1e-11)
        << units.f << " " << units.w << " " << units.x;
  }
  // The offset costs the coordinates ten of their digits.
  EXPECT_LT(largest_difference(method({.x_offset = 4e6}), reference), 1e-6);
}

TEST(Scaling, LeastSquares) {
  expect_invariant([](const Units& units) {
    const Reals knots = even_knots(4);
    return fitted(
        e02daf(points(units), mapped(knots, units.x, units.x_offset), mapped(knots, units.y), 1e-3),
        points(units));
  });
}

TEST(Scaling, Interpolation) {
  expect_invariant([](const Units& units) { return fitted(e01daf(grid(units)), points(units)); });
}

TEST(Scaling, ScatteredSmoothing) {
  expect_invariant([](const Units& units) {
    const double s = 0.07 * std::pow(units.f * units.w, 2);
    return fitted(e02ddf(points(units), s, {20, 20}).with("lwrk", 1e9), points(units));
  });
}

// By its definition this routine takes any S under the machine precision for zero.
TEST(Scaling, GridSmoothing) {
  expect_invariant(
      [](const Units& units) {
        return fitted(e02dcf(grid(units), 0.06 * units.f * units.f, {24, 29}), points(units));
      },
      1e-7);
}

TEST(Scaling, TwoStage) {
  expect_invariant([](const Units& units) {
    const Scattered data = points(units);
    return done(e02jef(done(e02jdf(data, {})), data.x, data.y))["fevalv"];
  });
}

}  // namespace
}  // namespace knotwork::test
