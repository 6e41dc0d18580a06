#include <gtest/gtest.h>

#include <algorithm>
#include <array>

#include "fit/two_stage_support.h"
#include "support/oracle.h"

namespace knotwork::test {
namespace {

using namespace fortran;

TwoStageSettings on_cells(Index x, Index y, bool averaged = false) {
  TwoStageSettings settings;
  settings.cells = {x, y};
  if (averaged) settings.options.emplace_back("Averaged Spline = Yes");
  return settings;
}

double at(const Call& fit, double x, double y) {
  return done(e02jef(fit, {x}, {y})).scalar("fevalv");
}

/// How many of the nearest points a local fit takes, if its first disc is not thinned.
Index domain_size(Index lsminp, Index lsmaxp, const std::function<Index(double)>& count_within) {
  for (const double radius : {1.0, 1.5, 2.25, 3.375, 5.0625, 7.59375}) {
    const Index count = count_within(radius);
    const bool is_crowded =
        radius > 1 && count > std::min(lsmaxp, std::max<Index>(100, 4 * lsminp));
    if (count >= lsminp) return is_crowded ? lsminp : count;
  }
  return lsminp;
}

TEST(TwoStage, ReproducesPolynomialsOfItsStartingDegreeAndNoHigher) {
  Random random(1);
  for (int degree = 0; degree <= 3; ++degree) {
    for (const bool averaged : {false, true}) {
      TwoStageSettings settings = on_cells(5, 8, averaged);
      settings.options.push_back("Polynomial Starting Degree = " + std::to_string(degree));
      settings.options.emplace_back("Minimum Singular Value LPA = 0");
      const auto error = [&](int power) {
        return errors(done(e02jdf(random.scattered(900, polynomial(power)), settings)),
                      polynomial(power));
      };
      EXPECT_LT(error(degree).largest, 1e-13);
      EXPECT_GT(error(degree + 1).largest, 1e-5);
    }
  }
}

TEST(TwoStage, KeepsItsDegreeAlongTheEdgesAndInTheCorners) {
  Random random(11);
  for (int trial = 0; trial < 10; ++trial) {
    const bool averaged = trial % 2 == 1;
    TwoStageSettings settings = on_cells(random.integer(2, 30), random.integer(2, 30), averaged);
    const Index count = 10 * settings.cells.x * settings.cells.y + 20;
    EXPECT_LT(errors(done(e02jdf(random.scattered(count, polynomial(3)), settings)), polynomial(3))
                  .largest,
              1e-11);
    settings.options = {averaged ? "Averaged Spline = Yes" : "Defaults"};
    EXPECT_LT(errors(done(e02jdf(random.scattered(count, polynomial(1)), settings)), polynomial(1))
                  .largest,
              1e-13);
  }
}

TEST(TwoStage, HasOrderFourAlongTheEdges) {
  const auto along_edges = [](Index cells) {
    const Function wave = [](double x, double y) { return std::sin(5 * x + 1) * std::cos(4 * y); };
    return error_along_edges(
        done(e02jdf(Random(12).scattered(10 * cells * cells, wave), on_cells(cells, cells))), wave);
  };
  EXPECT_NEAR(std::log(along_edges(16) / along_edges(128)) / std::log(8), 4, 0.3);
}

// On a line through an edge each side is one cubic, which four values on that side give exactly.
TEST(TwoStage, ValueAndGradientAreContinuousOnRoughData) {
  constexpr Index nx = 4;
  constexpr Index ny = 3;
  constexpr double step = 0.02;
  Random random(2);
  for (const bool averaged : {false, true}) {
    const Call fit = done(e02jdf(random.scattered(300, franke, 1), on_cells(nx, ny, averaged)));
    double largest_curvature_jump = 0;
    const auto expect_smooth = [&](double u, double v, double du, double dv) {
      std::array<std::array<double, 3>, 2> jets = {};
      for (int side = 0; side < 2; ++side) {
        const double h = side == 0 ? step : -step;
        std::array<double, 4> s = {};
        for (int k = 0; k < 4; ++k) {
          s[k] = at(fit, (u + (k + 1) * h * du) / nx, (v + (k + 1) * h * dv) / ny);
        }
        jets[side] = {4 * s[0] - 6 * s[1] + 4 * s[2] - s[3],
                      (-26 * s[0] + 57 * s[1] - 42 * s[2] + 11 * s[3]) / (6 * h),
                      (3 * s[0] - 8 * s[1] + 7 * s[2] - 2 * s[3]) / (h * h)};
      }
      EXPECT_NEAR(jets[0][0], jets[1][0], 1e-11);
      EXPECT_NEAR(jets[0][1], jets[1][1], 1e-9);
      largest_curvature_jump = std::max(largest_curvature_jump, std::abs(jets[0][2] - jets[1][2]));
    };
    for (Index cell = 0; cell < nx * ny; ++cell) {
      const auto [i, j] = std::div(static_cast<int>(cell), int{ny});
      for (const double t : {0.15, 0.35, 0.7, 0.85}) {
        if (i > 0) expect_smooth(i, j + t, 1, 0);
        if (j > 0) expect_smooth(i + t, j, 0, 1);
        expect_smooth(i + t, j + t, 1, -1);
        expect_smooth(i + t, j + 1 - t, 1, 1);
      }
    }
    EXPECT_GT(largest_curvature_jump, 1);  // the test does see the pieces
  }
}

// Each vertex takes its value from the polynomial of one triangle, so it shows that local fit.
TEST(TwoStage, LocalFitsFollowTheRulesOfTheMethod) {
  constexpr Index cells = 4;
  Random random(3);
  std::set<int> degrees_seen;
  for (int trial = 0; trial < 60; ++trial) {
    const Scattered data = random.scattered(random.integer(30, 400), franke, 0.3);
    const double threshold = std::pow(10.0, random.uniform(-2, 0.7));
    TwoStageSettings settings = {random.integer(1, 30), 1000, {cells, cells}};
    settings.options.push_back("Minimum Singular Value LPA = " + std::to_string(threshold));
    const Index i = random.integer(1, 2);
    const Index j = i;  // a black cell, away from the edges

    std::vector<std::array<double, 4>> nearby;  // distance from the centroid, u, v, f
    for (Index r = 0; r < data.size(); ++r) {
      const double u = data.x[r] * cells - static_cast<double>(i);
      const double v = data.y[r] * cells - static_cast<double>(j);
      nearby.push_back({std::hypot(u - 1.0 / 6, v - 0.5), u, v, data.f[r]});
    }
    std::ranges::sort(nearby);
    nearby.resize(domain_size(settings.lsminp, 1000, [&](double radius) {
      return std::ranges::count_if(nearby, [=](auto p) { return p[0] <= radius; });
    }));

    for (int degree = 3; degree >= 0; --degree) {
      std::vector<Reals> rows;
      Reals values;
      for (const auto& [distance, u, v, f] : nearby) {
        rows.emplace_back();
        values.push_back(f);
        for (int a = degree; a >= 0; --a) {
          for (int b = 0; a + b <= degree; ++b) {
            const int c = degree - a - b;
            rows.back().push_back(std::tgamma(degree + 1) / std::tgamma(a + 1) /
                                  std::tgamma(b + 1) / std::tgamma(c + 1) * std::pow(1 - u - v, a) *
                                  std::pow(v - u, b) * std::pow(2 * u, c));
          }
        }
      }
      const DenseSolution local = solve_by_svd(rows, values, 1e-14);
      if (degree > 0 &&
          (rows.size() < rows[0].size() || local.singular_values.back() < threshold)) {
        continue;
      }
      EXPECT_NEAR(at(done(e02jdf(data, settings)), static_cast<double>(i) / cells,
                     static_cast<double>(j) / cells),
                  local.x[0], 1e-9);
      degrees_seen.insert(degree);
      break;
    }
  }
  EXPECT_EQ(degrees_seen.size(), 4);
}

TEST(TwoStage, LsmaxpThinsAndYieldsToLsminp) {
  const Scattered data = Random(4).scattered(400, franke, 0.1);
  const Call thinned = done(e02jdf(data, {1, 3, {2, 2}}));  // one point each, so a data value
  EXPECT_TRUE(std::ranges::any_of(
      data.f, [value = at(thinned, 0.5, 0.5)](double f) { return std::abs(f - value) < 1e-15; }));
  // Where LSMINP enlarges a domain, a smaller LSMAXP does not thin it below that.
  EXPECT_EQ(done(e02jdf(data, {200, 1, {8, 8}}))["coefs"],
            done(e02jdf(data, {200, 200, {8, 8}}))["coefs"]);
}

TEST(TwoStage, TheAverageHasTheSymmetriesOfTheSquare) {
  const Scattered data = Random(5).scattered(500, franke, 0.2);
  const auto asymmetry = [&](bool averaged) {
    const Call fit = done(e02jdf(data, {10, 1000, {5, 4}, on_cells(5, 4, averaged).options}));
    const Call turned = done(e02jdf({mapped(data.y, -1, 1), data.x, data.f, data.w},
                                    {10, 1000, {4, 5}, on_cells(4, 5, averaged).options}));
    return largest_difference(done(e02jef(fit, data.x, data.y))["fevalv"],
                              done(e02jef(turned, mapped(data.y, -1, 1), data.x))["fevalv"]);
  };
  EXPECT_LT(asymmetry(true), 1e-11);
  EXPECT_GT(asymmetry(false), 1e-2);
}

// two_stage_model.py shows that these are the errors of the method itself. The largest varies
// fivefold from one sample of points to another, hence the median of many.
TEST(TwoStage, HasTheAccuracyThatTheManualStates) {
  expect_medians(100, {3, 100, {6, 6}, on_cells(6, 6, true).options}, {1.1e-1, 1.8e-2});
  const Errors coarse = expect_medians(2500, on_cells(15, 15), {2.8e-3, 2.3e-4});
  expect_medians(10'000, on_cells(30, 30), {2.5e-4, 1.5e-5});
  expect_medians(10'000, on_cells(30, 30, true), {7.8e-5, 6.2e-6});
  expect_medians(10'000, {20, 100, {30, 30}, {}}, {1.1e-2, 1.7e-3});
  expect_medians(10'000, {20, 30, {15, 15}}, {1.7e-3, 1.9e-4});
  const Errors fine = expect_medians(160'000, on_cells(120, 120), {8.0e-7, 5.8e-8});
  EXPECT_NEAR(std::log(coarse.rms / fine.rms) / std::log(8), 4, 0.6);
}

TEST(TwoStage, TheMeshHasXFastestAndAnyOrder) {
  Random random(7);
  const Call fit = done(e02jdf(random.scattered(500), on_cells(7, 5)));
  for (const Reals& x : {random.uniforms(531), evenly(1030)}) {
    for (const Reals& y : {Reals{1, 0, 0.5, 0.51, 0.52, 0.1, 0.1}, evenly(53)}) {
      const Scattered points = as_scattered({y, x, {}});
      EXPECT_EQ(done(e02jff(fit, x, y))["fevalm"], done(e02jef(fit, points.y, points.x))["fevalv"]);
    }
  }
}

TEST(TwoStage, AwkwardDataGiveABoundedSurface) {
  for (const Scattered& data : awkward_sets()) {
    for (const Index cells : {1, 7, 100}) {
      TwoStageSettings settings = on_cells(cells, cells);
      settings.lsminp = std::min<Index>(20, data.size());
      EXPECT_LT(errors(done(e02jdf(data, settings)), franke).largest, franke_range);
      settings.options.emplace_back("Minimum Singular Value LPA = 0");
      expect_bounded_without_threshold(data, settings);
    }
  }
}

// With degree 0, the value at a vertex is the mean of its triangle's points.
TEST(TwoStage, DomainsAreFoundInClustersAndAlongCurves) {
  Random random(9);
  const std::vector<std::function<std::pair<double, double>(double)>> layouts = {
      [&](double) { return std::pair(0.6 + random.normal(0.03), 0.5 + random.normal(0.03)); },
      [&](double t) { return std::pair(t, 0.6 * t + 0.2); },
      [&](double t) { return std::pair(t, 0.6 * t + random.uniform(0.2, 0.23)); },
      [&](double t) {
        return std::pair(0.6 + 0.2 * std::cos(7 * t), 0.5 + 0.2 * std::sin(7 * t));
      }};
  for (const auto& place : layouts) {
    Scattered data = random.scattered(2);
    while (data.size() < 20'000) {
      const auto [x, y] = place(random.uniform());
      data.add(x, y, random.uniform());
    }
    for (const Index lsminp : {7, 300}) {
      const Call fit =
          done(e02jdf(data, {lsminp, data.size(), {20, 20}, {"Polynomial Starting Degree = 0"}}));
      for (int vertex = 0; vertex < 21 * 21; vertex += 6) {  // at the foot of a black cell
        const auto [i, j] = std::div(vertex, 21);
        std::vector<std::pair<double, double>> by_distance(data.size());
        for (Index r = 0; r < data.size(); ++r) {
          const double u = 20 * data.x[r] - i - 1.0 / 6;
          const double v = 20 * data.y[r] - j - 0.5;
          by_distance[r] = {std::sqrt(u * u + v * v), data.f[r]};
        }
        const Index count = domain_size(lsminp, data.size(), [&](double radius) {
          return std::ranges::count_if(by_distance, [=](auto p) { return p.first <= radius; });
        });
        std::ranges::nth_element(by_distance, by_distance.begin() + count);
        double sum = 0;
        for (Index k = 0; k < count; ++k) sum += by_distance[k].second;
        EXPECT_NEAR(at(fit, i / 20.0, j / 20.0), sum / static_cast<double>(count), 1e-13);
      }
    }
  }
}

TEST(TwoStage, DamagedOrMismatchedArraysAreRefused) {
  Random random(10);
  const Call fit = done(e02jdf(random.scattered(200), {}));
  const Call other = done(e02jdf(random.scattered(200), {}));
  for (const Call& call : {e02jef(fit, {0}, {0}), e02jff(fit, {0}, {0})}) {
    for (Index i = 0; i < 9; ++i)
      expect_refusal(call.with("coefs", i, 1e6), 10, "COEFS is damaged");
    for (Index i = 0; i < 10; ++i) expect_refusal(call.with("iopts", i, 77), 9, "IOPTS and OPTS");
    for (Index i = 0; i < 2; ++i) expect_refusal(call.with("opts", i, 77), 9, "IOPTS and OPTS");
    expect_refusal(call.with("coefs", other["coefs"]), 10, "not from the last fit");
    expect_refusal(call.with("coefs", Reals{0}), 10, "COEFS is damaged");
    expect_refusal(call.with("coefs", 16, not_a_number), 10, "COEFS(17) = NaN");
    expect_refusal(call.with("iopts", options(TwoStageSettings().options)["iopts"]), 10, "No fit");
  }
}

}  // namespace
}  // namespace knotwork::test
