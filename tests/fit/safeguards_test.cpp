// Each safeguard is reported when it acts, is not when it does not, and obeys the policy.
#include <gtest/gtest.h>

#include <set>

#include "fit/safeguards/bisection.h"
#include "fit/safeguards/radial_limits.h"
#include "fit/safeguards/rank_rescue.h"
#include "fit/safeguards/swing_cures.h"
#include "support/data.h"

namespace knotwork::test {
namespace {

using Safeguards = std::set<Safeguard>;

/// Runs `fit`, which returns its coefficients, with and without the safeguards. Requires a report
/// exactly when they differ, and returns the safeguards in it.
Safeguards acting_on(const std::function<Reals(const Policy&)>& fit) {
  SafeguardReport plain_report;
  SafeguardReport report;
  const Reals plain = fit({Precision::full, false, plain_report, true});
  const Reals guarded = fit({Precision::full, true, report, true});
  EXPECT_TRUE(plain_report.is_empty());
  EXPECT_EQ(report.is_empty(), plain == guarded);

  Safeguards acting;
  for (const Safeguard safeguard : all_safeguards) {
    const Intervention* const done = report.find(safeguard);
    if (done == nullptr) continue;
    acting.insert(safeguard);
    EXPECT_GT(done->count, 0);
    EXPECT_GE(done->excess, safeguard == Safeguard::radial_limits ? 0 : 1);
  }
  return acting;
}

Safeguards acting_on_curve(const Reals& x, const Reals& y, double s) {
  const Reals w(x.size(), 1);
  const Interval range = {std::ranges::min(y), std::ranges::max(y)};
  return acting_on([&](const Policy& policy) {
    const CurveData data = {x, y, w, range, 1};
    return smooth_curve({data, std::ssize(x) + 4, s, BatchRule::dierckx}, policy)
        .curve.coefficients;
  });
}

/// On a grid of four copies of the curve, which runs along `axis`.
Safeguards acting_on_grid(const Reals& x, const Reals& y, double s, Axis axis) {
  const Reals across = evenly(4);
  Reals values(4 * x.size());
  for (std::size_t k = 0; k < values.size(); ++k)
    values[k] = y[axis == x_axis ? k / 4 : k % x.size()];
  GridSmoothingRequest request = {{across, across}, values, {8, 8}, 4 * s};
  request.lines[axis] = x;
  request.most_knots[axis] = std::ssize(x) + 4;
  return acting_on(
      [&](const Policy& policy) { return smooth_grid(request, policy).surface.coefficients; });
}

TEST(Safeguards, CurvesAndGridsReportEachCureThatChangesThem) {
  Random random(1);
  std::array<std::multiset<Safeguards>, 3> seen;
  for (int trial = 0; trial < 200; ++trial) {
    SCOPED_TRACE(trial);
    const bool is_uneven = trial % 2 == 0;
    const Reals x = is_uneven ? random.ascending(40) : evenly(random.integer(20, 80));
    const double frequency = random.uniform(3, 24);
    const double noise = is_uneven ? 0.05 : std::pow(10.0, -random.uniform(2, 6));
    Reals y;
    for (const double at : x) y.push_back(std::sin(frequency * at + trial) + random.normal(noise));
    const double s = static_cast<double>(x.size()) * noise * noise / (is_uneven ? 16 : 1);
    seen[0].insert(acting_on_curve(x, y, s));
    for (const Axis axis : both_axes) seen[1 + axis].insert(acting_on_grid(x, y, s, axis));
  }
  for (const auto& reports : seen) {
    EXPECT_TRUE(reports.contains({}));
    EXPECT_TRUE(reports.contains({Safeguard::end_swing}));
    EXPECT_TRUE(reports.contains({Safeguard::gap_swing}));
    EXPECT_TRUE(reports.contains({Safeguard::end_run}));
  }
}

// Without the bar on runs of knots, these searches pass through singular problems.
TEST(Safeguards, ABarThatLeavesNoTraceInAnInterpolantIsNotReported) {
  Random random(2);
  for (const Index points : {30, 300, 3000}) {
    EXPECT_EQ(acting_on_curve(evenly(points), random.uniforms(points), 1e-60), Safeguards());
  }
}

// F falls from 2 at p = 1 to 0.5 at p = 100. A peak on the way stops the published iteration.
TEST(Safeguards, BisectionGoesOnWhereTheIterationFails) {
  const auto bisected = [](double peak) {
    return acting_on([&](const Policy& policy) {
      double last = 0;
      const auto residual_at = [&](double p) {
        last = p < 1 ? 2 : std::max(0.5, 2 - 0.75 * std::log10(p));
        last += peak * std::max(0.0, 1 - std::abs(p - 22) / 10);
        return last;
      };
      const SmoothingOutcome outcome =
          ParameterSearch(SmoothingTarget(1), 2, 0.5, residual_at).run(2, Bisection(policy));
      EXPECT_EQ(outcome == SmoothingOutcome::met, policy.runs_safeguards || peak == 0);
      EXPECT_EQ(outcome == SmoothingOutcome::met, std::abs(last - 1) <= 1e-3);
      return Reals{last};
    });
  };
  EXPECT_EQ(bisected(0), Safeguards());
  EXPECT_EQ(bisected(5), Safeguards{Safeguard::bisection});
}

TEST(Safeguards, ScatteredFitsReportEachRescueThatChangesThem) {
  Random random(1);
  const Reals interior = even_knots(11);
  const PerAxis<Interval> square = {Interval{0, 1}, Interval{0, 1}};
  const PerAxis<Knots> knots = make_knots(square, {3, 3}, {interior, interior});
  const auto permits = [](Index /*size*/, Index /*bandwidth*/) { return true; };
  std::array<std::multiset<Safeguards>, 2> seen;
  for (int trial = 0; trial < 12; ++trial) {
    SCOPED_TRACE(trial);
    const Scattered data = random.clustered(400, franke, 0.001);
    const Coordinates points = {data.x, data.y};
    const std::optional<Samples> samples = Samples::survey(points, data.f, data.w, Precision::full);
    if (!samples) FAIL();
    seen[0].insert(acting_on([&](const Policy& policy) {
      return fit_least_squares(*samples, ColumnLayout(views(knots), x_axis),
                               PanelOrder(points, {interior, interior}),
                               RankRule::against_weights(*samples, 1e-6), Baseline::mean, policy)
          .coefficients;
    }));
    const double s = trial % 2 == 0 ? 1 : 1e-4;
    seen[1].insert(acting_on([&](const Policy& policy) {
      return smooth_scattered(*samples,
                              {square, {3, 3}, {20, 20}, s, 1e-6, {}, Precision::full, permits},
                              policy)
          .fit.coefficients;
    }));
  }
  for (const auto& reports : seen) {
    EXPECT_TRUE(reports.contains({}));
    EXPECT_TRUE(reports.contains({Safeguard::rank_rescue}));
  }
}

TEST(Safeguards, RadialLimitsActOnNoisyClustersAndNotOnSmoothData) {
  const auto limited = [](const Scattered& data) {
    return acting_on([&](const Policy& policy) {
      const LocalRules rules = {20, 100, 0, 0, RadialRules{kernels::Radial::mq, 1, 16, true}};
      const CellGrid grid = {{Interval{0, 1}, Interval{0, 1}}, {8, 8}};
      const Buffer<double> nodes =
          fit_two_stage(grid, {data.x, data.y}, data.f, rules, false, policy);
      return Reals(nodes.span().begin(), nodes.span().end());
    });
  };
  Random random(3);
  EXPECT_EQ(limited(random.clustered(400, franke, 0.05)), Safeguards{Safeguard::radial_limits});
  EXPECT_EQ(limited(random.scattered(1000, [](double x, double y) { return x + y * y; })),
            Safeguards());
}

}  // namespace
}  // namespace knotwork::test
