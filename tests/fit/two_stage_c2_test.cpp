// The two-stage fit at level 2, and with radial functions alone or in the hybrid method.
#include <gtest/gtest.h>

#include <map>

#include "fit/two_stage_support.h"
#include "support/oracle.h"

namespace knotwork::test {
namespace {

using namespace fortran;
using Options = std::vector<std::string>;

constexpr const char* radial = "Local Method = RBF";
constexpr const char* supersmooth = "Supersmooth C2 = Yes";
constexpr const char* averaging = "Averaged Spline = Yes";

Options of_degree(int degree, const char* threshold, Options more = {}) {
  more.insert(more.end(), {level_2, "Polynomial Starting Degree = " + std::to_string(degree),
                           std::string("Minimum Singular Value LPA = ") + threshold});
  return more;
}

Options radial_functions(bool for_hybrid = false) {
  Options all;
  for (const char* name :
       {"MQ", "MQ1_5", "IMQ0_5", "IMQ", "IMQ2", "IMQ3", "GAUSS", "POLYHARMONIC1_5",
        "POLYHARMONIC1_75", "WENDLAND2", "WENDLAND4", "WENDLAND6", "BUHMANNC3"}) {
    all.push_back(std::string("Radial Basis Function = ") + name);
  }
  if (!for_hybrid) return all;
  for (const char* name : {"MQ2", "MQ3", "TPS", "TPS4", "TPS6", "POLYHARMONIC3", "POLYHARMONIC5",
                           "POLYHARMONIC7", "POLYHARMONIC9"}) {
    all.push_back(std::string("Radial Basis Function = ") + name);
  }
  return all;
}

TEST(TwoStageC2, ReproducesQuinticsAndWhenSupersmoothSextics) {
  Random random(1);
  const auto error = [&](int power, const Options& options) {
    const Call fit = e02jdf(random.scattered(900, polynomial(power)), {45, 100, {5, 8}, options});
    return errors(done(fit), polynomial(power)).largest;
  };
  for (const char* more : {level_2, averaging}) {
    for (int degree = 0; degree <= 5; ++degree) {
      EXPECT_LT(error(degree, of_degree(degree, "0", {more})), 1e-12);
      EXPECT_GT(error(degree + 1, of_degree(degree, "0", {more})), 1e-7);
    }
    EXPECT_LT(error(6, of_degree(6, "0", {more, supersmooth})), 1e-12);
    EXPECT_LT(error(3, hybrid(3, {more})), 1e-10);
  }
}

/// The derivatives at a point of an edge, from one side, where the surface is a polynomial of
/// degree at most 7 along the normal. They are per cell.
Reals derivatives_across(const Call& fit, double u, double v, double du, double dv) {
  std::vector<Reals> powers;
  Reals x;
  Reals y;
  for (const double t : evenly(12, 0.01, 0.99)) {
    x.push_back((u + t * du) / fit.scalar("nxcels"));
    y.push_back((v + t * dv) / fit.scalar("nycels"));
    powers.push_back({1});
    for (int k = 1; k <= 7; ++k) powers.back().push_back(powers.back().back() * t * (du + dv) / k);
  }
  return solve_by_svd(powers, done(e02jef(fit, x, y))["fevalv"], 1e-16).x;
}

TEST(TwoStageC2, DerivativesAgreeAcrossEveryEdge) {
  Random random(2);
  for (const auto& [options, order] : {std::pair(of_degree(3, "0.01"), 2),
                                       {of_degree(6, "0", {averaging}), 2},
                                       {{level_2, radial}, 2},
                                       {hybrid(3, {level_2}), 2},
                                       {of_degree(5, "0", {supersmooth}), 3}}) {
    const Call fit = done(e02jdf(random.scattered(600, franke, 0.3), {45, 100, {4, 3}, options}));
    double next_jump = 0;
    const auto expect_smooth = [&, smoothness = order](double u, double v, double du, double dv) {
      const Reals ahead = derivatives_across(fit, u, v, du, dv);
      const Reals behind = derivatives_across(fit, u, v, -du, -dv);
      EXPECT_LT(largest_difference(first(ahead, smoothness + 1), first(behind, smoothness + 1)),
                1e-7);
      next_jump = std::max(next_jump, std::abs(ahead[smoothness + 1] - behind[smoothness + 1]));
    };
    for (int cell = 0; cell < 12; ++cell) {
      const auto [i, j] = std::div(cell, 3);
      if (i > 0) expect_smooth(i, j + random.uniform(), 1, 0);
      if (j > 0) expect_smooth(i + random.uniform(), j, 0, 1);
    }
    EXPECT_GT(next_jump, 1);  // the test does see the pieces
  }
}

TEST(TwoStageC2, DegreeFiveHasOrderSixAlongTheEdgesToo) {
  const auto along_edges = [](Index cells) {
    const Function wave = [](double x, double y) { return std::sin(5 * x + 1) * std::cos(4 * y); };
    const Call fit = done(e02jdf(Random(3).scattered(10 * cells * cells, wave),
                                 {45, 100, {cells, cells}, of_degree(5, "0")}));
    return std::pair(errors(fit, wave).rms, error_along_edges(fit, wave));
  };
  const auto coarse = along_edges(16);
  const auto fine = along_edges(128);
  EXPECT_NEAR(std::log(coarse.first / fine.first) / std::log(8), 6, 0.3);
  EXPECT_NEAR(std::log(coarse.second / fine.second) / std::log(8), 6, 0.3);
}

TEST(TwoStageC2, KeepsItsDegreeAtTheEdgesUnderAThreshold) {
  const Scattered data = Random(4).scattered(4000, polynomial(3));
  for (const int degree : {3, 6}) {
    EXPECT_LT(
        errors(done(e02jdf(data, {20, 100, {20, 20}, of_degree(degree, "0.03125")})), polynomial(3))
            .largest,
        1e-10);
  }
}

// two_stage_model.py shows that these are the errors of the method itself.
TEST(TwoStageC2, HasTheAccuracyThatTheManualStates) {
  const auto check = [](Index lsminp, const Options& options, Errors coarse, Errors fine) {
    expect_medians(1000, {lsminp, 100, {16, 16}, options}, coarse);
    expect_medians(10'000, {lsminp, 100, {50, 50}, options}, fine);
  };
  check(20, of_degree(3, "1e-3"), {1.2e-2, 8.8e-4}, {3.2e-4, 1.1e-5});
  check(45, of_degree(6, "1e-3"), {2.8e-3, 1.4e-4}, {3.0e-6, 6.7e-8});
  check(20, {radial}, {1.3e-3, 1.3e-4}, {2.3e-4, 1.3e-5});
  check(20, {radial, level_2}, {8.8e-4, 7.4e-5}, {2.4e-4, 1.2e-5});
  check(20, {radial, level_2, "Scaling Coefficient RBF = 0.1"}, {1.3e-2, 1.2e-3}, {5.2e-3, 3.1e-4});
  check(20, hybrid(3), {7.5e-3, 4.9e-4}, {1.4e-4, 5.3e-6});
  check(20, hybrid(3, {level_2}), {8.0e-3, 4.6e-4}, {1.3e-4, 4.9e-6});
  check(20, hybrid(0, {level_2}), {9.4e-3, 8.0e-4}, {5.0e-3, 2.6e-4});
  check(20, {level_2, "Local Method = Hybrid"}, {9.2e-2, 1.1e-2}, {3.1e-2, 1.2e-3});
}

/// The root mean square error on 4,000 points, in units of that of the cubics.
double error_beside_cubics(const Options& options) {
  static const Scattered data = Random(5).scattered(4000);
  const auto error = [](const Options& chosen) {
    return errors(done(e02jdf(data, {20, 100, {20, 20}, chosen})), franke).rms;
  };
  static const double plain = error(of_degree(3, "0.03125"));
  return error(options) / plain;
}

// With only a constant beside them, the functions that decay or are rough follow a slope poorly.
TEST(TwoStageC2, EveryRadialFunctionHasTheAccuracyThatTheManualStates) {
  const std::map<std::string, double> stated = {{"MQ", 0.6},
                                                {"MQ1_5", 0.6},
                                                {"GAUSS", 0.6},
                                                {"IMQ0_5", 1.2},
                                                {"IMQ", 1.6},
                                                {"IMQ2", 2.4},
                                                {"IMQ3", 3.4},
                                                {"POLYHARMONIC1_5", 10},
                                                {"POLYHARMONIC1_75", 6},
                                                {"WENDLAND2", 31},
                                                {"WENDLAND4", 31},
                                                {"WENDLAND6", 36},
                                                {"BUHMANNC3", 28}};
  std::set<double> seen;
  for (const auto& [name, most] : stated) {
    for (const char* mode : {"Interpolation Only RBF = Yes", "Interpolation Only RBF = No"}) {
      const double ratio =
          error_beside_cubics({level_2, radial, "Radial Basis Function = " + name, mode});
      EXPECT_LT(ratio, most) << name;
      EXPECT_TRUE(seen.insert(ratio).second) << name;
    }
  }
}

TEST(TwoStageC2, TheMeshAndThePointsHaveTheSameBits) {
  Random random(6);
  for (const char* more : {level_2, supersmooth}) {
    const Call fit =
        done(e02jdf(random.scattered(500), {20, 100, {7, 5}, of_degree(3, "0", {more})}));
    const Reals x = random.uniforms(53);
    const Reals y = evenly(61);
    const Scattered points = as_scattered({y, x, {}});
    EXPECT_EQ(done(e02jff(fit, x, y))["fevalm"], done(e02jef(fit, points.y, points.x))["fevalv"]);
    expect_refusal(e02jef(fit, {0}, {0}).with("coefs", 9, 4), 10, "COEFS is damaged");
  }
}

TEST(TwoStageC2, AwkwardDataGiveABoundedSurface) {
  for (const Scattered& data : awkward_sets()) {
    const auto error = [&](Index cells, const Options& options) {
      return errors(done(e02jdf(data,
                                {std::min<Index>(45, data.size()), 100, {cells, cells}, options})),
                    franke)
          .largest;
    };
    for (const Index cells : {1, 7, 30}) {
      EXPECT_LT(error(cells, of_degree(6, "0.03125")), 1.3 * franke_range);
      EXPECT_LT(error(cells, {level_2, radial}), franke_range);
      EXPECT_LT(error(cells, hybrid(3, {level_2})), franke_range);
      expect_bounded_without_threshold(data, {std::min<Index>(45, data.size()),
                                              100,
                                              {cells, cells},
                                              of_degree(6, "0", {supersmooth})});
    }
  }
}

TEST(TwoStageC2, AnyRadialSettingGivesABoundedSurface) {
  const Scattered data = Random(7).scattered(500, franke, 0.01);
  for (const std::string& function : radial_functions()) {
    for (const std::string scaling : {"5e-324", "1e-150", "1e-3", "30", "1e308"}) {
      for (const std::string separation : {"Default", "1e-300", "1e300"}) {
        const Options options = {level_2, radial, function, "Scaling Coefficient RBF = " + scaling,
                                 "Separation LRBFA = " + separation};
        EXPECT_LT(errors(done(e02jdf(data, {20, 100, {4, 4}, options})), franke).largest, 10)
            << testing::PrintToString(options);
      }
    }
  }
  EXPECT_LT(
      errors(done(e02jdf(data, {500, 500, {1, 1}, {radial, "Separation LRBFA = 1e300"}})), franke)
          .largest,
      10);
}

TEST(TwoStageC2, NoiseOnALineIsNotMagnifiedAcrossTheBox) {
  Random random(8);
  Scattered data = random.scattered(2);
  for (const double t : random.uniforms(2000)) data.add(t, t, franke(t, t) + random.normal(0.01));
  EXPECT_LT(errors(done(e02jdf(data, {20, 100, {16, 16}, {level_2, radial}})), franke).largest, 1);
  EXPECT_LT(errors(done(e02jdf(data, {20, 100, {16, 16}, hybrid(3, {level_2})})), franke).largest,
            1);
}

TEST(TwoStageHybrid, EveryFunctionHasTheAccuracyThatTheManualStates) {
  EXPECT_LT(error_beside_cubics(hybrid(3, {level_2})), 0.6);
  std::set<double> seen;
  for (const std::string& function : radial_functions(true)) {
    const double ratio = error_beside_cubics(hybrid(3, {level_2, function}));
    EXPECT_LT(ratio, 2.7) << function;
    EXPECT_TRUE(seen.insert(ratio).second) << function;
  }
}

TEST(TwoStageHybrid, AnySettingGivesABoundedSurface) {
  const Scattered data = Random(7).scattered(500, franke, 0.01);
  for (const std::string& function : radial_functions(true)) {
    for (const std::string scaling : {"5e-324", "1e-150", "1e-3", "30", "1e308"}) {
      for (const std::string threshold : {"0", "1e-3", "1e308"}) {
        const Options options = hybrid(6, {function, "Scaling Coefficient RBF = " + scaling,
                                           "Minimum Singular Value LHA = " + threshold});
        EXPECT_LT(errors(done(e02jdf(data, {45, 100, {2, 2}, options})), franke).largest,
                  2 * franke_range)
            << testing::PrintToString(options);
      }
    }
  }
  const Options unlimited =
      hybrid(0, {"Radial Basis Function = TPS", "Minimum Singular Value LHA = 0"});
  EXPECT_LT(errors(done(e02jdf(data, {500, 500, {1, 1}, unlimited})), franke).largest,
            2 * franke_range);
}

TEST(TwoStageHybrid, TakesItsOwnThresholdInFortranAndC) {
  const Scattered data = Random(9).scattered(300);
  const auto fit = [&](const Options& more) {
    return e02jdf(data, {20, 100, {4, 4}, hybrid(3, more)});
  };
  const Reals plain = done(fit({}))["coefs"];
  EXPECT_EQ(done(in_c(fit({})))["coefs"], plain);
  EXPECT_EQ(done(fit({"Minimum Singular Value LPA = 9", "Separation LRBFA = 2",
                      "Interpolation Only RBF = No"}))["coefs"],
            plain);
  EXPECT_NE(done(fit({"Minimum Singular Value LHA = 1e-2"}))["coefs"], plain);
}

}  // namespace
}  // namespace knotwork::test
