// Scattered fits on both sides of the choice between Cholesky and the orthogonal path, which is
// the reference.
#include <gtest/gtest.h>

#include <numbers>
#include <numeric>
#include <set>
#include <stdexcept>

#include "fit/safeguards/rank_rescue.h"
#include "fit/scattered/ordered_residual.h"
#include "fit/scattered/rehearsal.h"
#include "knotwork.h"
#include "linalg/band_cholesky.h"
#include "support/calls.h"

namespace knotwork::test {
namespace {

constexpr double agreement = 1e-10;
constexpr PerAxis<Interval> whole_square = {Interval{0, 1}, Interval{0, 1}};

constexpr auto leaves_alone = [](auto&&... /*arguments*/) { return false; };

std::string path_of(const ScatteredFit& fit) {
  if (!fit.paths.orthogonal) return fit.paths.cholesky ? "cholesky" : "none";
  return fit.paths.cholesky ? "both" : "orthogonal";
}

/// To 1e-10, or as far as an error of some rounding units in each value explains.
void expect_agreement(const ScatteredFit& fit, const ScatteredFit& reference,
                      const Samples& samples) {
  EXPECT_EQ(path_of(reference), "orthogonal");
  ASSERT_EQ(fit.rank, reference.rank);
  ASSERT_EQ(fit.diagonal.size(), reference.diagonal.size());
  double worst = 0;
  for (std::size_t k = 0; k < fit.diagonal.size(); ++k) {
    if (fit.diagonal[k] != reference.diagonal[k])
      worst = std::max(worst, std::abs(fit.diagonal[k] / reference.diagonal[k] - 1));
  }
  EXPECT_LE(worst, agreement);
  EXPECT_LE(largest_difference(fit.coefficients, reference.coefficients),
            agreement * largest(reference.coefficients));
  const double length = std::sqrt(reference.residual);
  const double rounding =
      std::sqrt(samples.residual_scale().undo_on_square(samples.rounding_level())) / 20;
  EXPECT_NEAR(std::sqrt(fit.residual), length, agreement / 2 * length + rounding);
}

struct OnGivenKnots {
  Scattered data;
  PerAxis<Reals> interior;
  PerAxis<int> degrees = {3, 3};
  double eps = 1e-14;
  Axis slow_axis = x_axis;

  [[nodiscard]] Samples samples() const {
    const auto samples = Samples::survey({data.x, data.y}, data.f, data.w, Precision::full);
    if (!samples) throw std::invalid_argument("the data are not finite");
    return *samples;
  }

  [[nodiscard]] ScatteredFit fit(Paths paths) const {
    const Samples all = samples();
    const Coordinates inside = {interior[x_axis], interior[y_axis]};
    const PerAxis<Knots> knots = make_knots(whole_square, degrees, inside);
    ScatteredFit fit = solve_least_squares(
        all, ColumnLayout(views(knots), slow_axis), PanelOrder(all.points(), inside),
        RankRule::against_weights(all, eps), leaves_alone, paths);
    fit.restore_units(all);
    return fit;
  }

  /// Compares with the reference, and returns the path that was chosen.
  [[nodiscard]] std::string checked_path() const {
    const ScatteredFit chosen = fit(Paths::either);
    expect_agreement(chosen, fit(Paths::orthogonal), samples());
    return path_of(chosen);
  }
};

/// For a family of problems that grow harder: the first takes one path, and the last another.
void expect_a_change_of_path(int steps, const std::function<OnGivenKnots(int)>& problem,
                             const std::string& first = "cholesky",
                             const std::string& last = "orthogonal") {
  for (int step = 0; step < steps; ++step) {
    SCOPED_TRACE(step);
    const std::string path = problem(step).checked_path();
    if (step == 0 || step == steps - 1) {
      EXPECT_EQ(path, step == 0 ? first : last);
    }
  }
}

OnGivenKnots ordinary_problem(int seed) {
  return {Random(seed).scattered(4000, franke, 0.01), {even_knots(5), even_knots(7)}};
}

TEST(Cholesky, FactorsBandsOfEveryShape) {
  Random random(1);
  for (const Index size : {1, 7, 8, 9, 40, 131}) {
    for (const Index bandwidth : {1, 2, 9, 10, 18, 26, 34, 50, 131}) {
      BandTriangle wanted(size, bandwidth);
      BandTriangle matrix(size, bandwidth);
      for (Index k = 0; k < size; ++k) {
        const std::span<double> row = wanted.row(k);
        for (double& entry : row) entry = random.uniform(-1, 1) / static_cast<double>(row.size());
        row[0] = random.uniform(2, 3);
        for (Index i = 0; i < std::ssize(row); ++i) {
          for (Index j = i; j < std::ssize(row); ++j) matrix.row(k + i)[j - i] += row[i] * row[j];
        }
      }
      const Reals ones(size, 1);
      ASSERT_TRUE(factor_by_cholesky(matrix, ones, 1));
      Reals x = random.uniforms(size);
      Reals expected = x;
      wanted.solve_transposed(expected);
      wanted.solve(expected);
      EXPECT_GT(solve_and_estimate(matrix, x, ones, ones), 1);
      EXPECT_LT(largest_difference(x, expected), 1e-14) << size << " " << bandwidth;
    }
  }
}

// Every pivot of this matrix is 1, and its least eigenvalue is 4 sin^2(pi / (4 n + 2)).
TEST(Cholesky, EstimatesAnEigenvalueThatNoPivotShows) {
  constexpr Index size = 2000;
  BandTriangle matrix(size, 2);
  Reals start(size);
  for (Index k = 0; k < size; ++k) {
    matrix.row(k)[0] = k == 0 ? 1 : 2;
    if (k + 1 < size) matrix.row(k)[1] = 1;
    start[k] = k % 2 == 0 ? 1 : -1;
  }
  const Reals ones(size, 1);
  ASSERT_TRUE(factor_by_cholesky(matrix, ones, 0.99));
  Reals b = ones;
  const double least = std::pow(2 * std::sin(std::numbers::pi / (4 * size + 2)), 2);
  EXPECT_NEAR(solve_and_estimate(matrix, b, ones, start) / least, 1.005, 0.005);
}

TEST(Cholesky, TakesEvenDataUpToDegreeThree) {
  OnGivenKnots problem = ordinary_problem(1);
  for (int trial = 0; trial < 50; ++trial) {
    SCOPED_TRACE(trial);
    problem.degrees = {1 + trial % 5, 1 + trial / 5 % 5};
    problem.slow_axis = trial < 25 ? x_axis : y_axis;
    problem.interior = {even_knots(trial % 7), even_knots(trial % 9)};
    EXPECT_EQ(problem.checked_path(),
              std::ranges::max(problem.degrees) <= 3 ? "cholesky" : "orthogonal");
  }
}

TEST(Cholesky, GivesWayAsTheDataOfACornerShrinkFromIt) {
  for (int seed = 0; seed < 4; ++seed) {
    expect_a_change_of_path(16, [&](int step) {
      OnGivenKnots problem = ordinary_problem(seed);
      const double part = std::pow(0.85, step);
      for (Index r = 0; r < problem.data.size(); ++r) {
        double& x = problem.data.x[r];
        double& y = problem.data.y[r];
        if (x >= 1.0 / 6 || y >= 1.0 / 8) continue;
        x = 1.0 / 6 - part * x;
        y = 1.0 / 8 - part * y;
      }
      return problem;
    });
  }
}

TEST(Cholesky, GivesWayAsClustersTighten) {
  for (int seed = 0; seed < 4; ++seed) {
    expect_a_change_of_path(12, [&](int step) {
      OnGivenKnots problem = ordinary_problem(seed);
      const auto gather = [&](double& value, double panels) {
        const double centre = (std::min(std::floor(value * panels), panels - 1) + 0.5) / panels;
        value = centre + std::pow(0.85, step) * (value - centre);
      };
      for (double& x : problem.data.x) gather(x, 6);
      for (double& y : problem.data.y) gather(y, 8);
      return problem;
    });
  }
}

// No panel is empty, and there are points enough for a rehearsal.
TEST(Cholesky, GivesWayAsTracksNarrow) {
  const Scattered even = Random(4).scattered(30'011, franke, 0.01);
  expect_a_change_of_path(8, [&](int step) {
    OnGivenKnots problem = {even, {Reals{0.004, 0.5}, even_knots(4)}};
    for (double& y : problem.data.y) {
      const double centre = (std::min(std::floor(5 * y), 4.0) + 0.5) / 5;
      y = centre + std::pow(0.6, step) * (y - centre);
    }
    return problem;
  });
}

TEST(Cholesky, GivesWayAsPanelsEmpty) {
  for (const bool by_weight : {false, true}) {
    expect_a_change_of_path(12, [&](int step) {
      OnGivenKnots problem = ordinary_problem(5);
      const Scattered all = std::exchange(problem.data, {});
      for (Index r = 0; r < all.size(); ++r) {
        const bool is_kept = all.x[r] < 0.5 || all.y[r] < 0.5 || r % (1 << step) == 0;
        if (is_kept || by_weight) problem.data.add(all.x[r], all.y[r], is_kept ? all.f[r] : NAN);
        if (!is_kept && by_weight) problem.data.w.back() = 0;
      }
      return problem;
    });
  }
}

TEST(Cholesky, GivesWayAsWeightsDiverge) {
  for (const int spacing : {2, 50, 400}) {
    expect_a_change_of_path(15, [&](int step) {
      OnGivenKnots problem = ordinary_problem(spacing);
      for (Index r = 0; r < problem.data.size(); r += spacing)
        problem.data.w[r] = -std::pow(3, step);
      return problem;
    });
  }
}

TEST(Cholesky, GivesWayAsTheThresholdNearsAPivot) {
  OnGivenKnots problem = ordinary_problem(6);
  const double least = std::ranges::min(problem.fit(Paths::orthogonal).diagonal);
  expect_a_change_of_path(8, [&](int step) {
    problem.eps = 1.001 * least * std::pow(2, step - 7);
    return problem;
  });
}

TEST(Cholesky, TakesMultipleKnotsButNotABSplineBetweenCloseOnes) {
  OnGivenKnots problem = ordinary_problem(7);
  problem.interior = {Reals{0.3, 0.3, 0.6, 0.6, 0.6, 0.6}, Reals{0.5, 0.5, 0.5, 0.8}};
  EXPECT_EQ(problem.checked_path(), "cholesky");
  const auto closing = [&](int step) {
    problem.interior[x_axis] = mapped(evenly(5), 0.3 * std::pow(0.5, step), 0.4);
    return problem;
  };
  expect_a_change_of_path(14, closing, "cholesky", "both");  // the widest panels are crowded
}

TEST(Cholesky, TakesOffsetsExactFitsAndExtremeUnits) {
  const OnGivenKnots plain = ordinary_problem(8);
  for (const auto& [factor, offset] :
       {std::pair{1.0, 1e4}, {1.0, -1e10}, {0.0, 0.0}, {0.0, 0.1}, {1e140, 0.0}, {1e-140, 0.0}}) {
    OnGivenKnots problem = plain;
    problem.data.f = mapped(plain.data.f, factor, offset);
    EXPECT_EQ(problem.checked_path(), "cholesky") << factor << " " << offset;
  }
  OnGivenKnots exact = plain;
  exact.data = Random(9).scattered(4000, [](double x, double y) { return x * x * x * y - y * y; });
  EXPECT_EQ(exact.checked_path(), "cholesky");
}

/// Values that leave residuals of every size, from rounding error to the whole of the data.
std::vector<Reals> kinds_of_values(const Scattered& at) {
  Random random(11);
  std::vector<Reals> kinds(6);
  for (Index r = 0; r < at.size(); ++r) {
    const double x = at.x[r];
    const double y = at.y[r];
    kinds[0].push_back(franke(x, y));
    kinds[1].push_back(x * y + 2 * x);
    kinds[2].push_back(random.normal(1));
    kinds[3].push_back(1e6 + franke(x, y) + random.normal(1e-3));
    kinds[4].push_back(r % 997 == 0 ? 100 : franke(x, y));
    kinds[5].push_back(x + y > 0.9 ? 1 : 0);
  }
  return kinds;
}

// These are crowded enough to start from a rehearsal, and may take their residual by subtraction.
TEST(Cholesky, TakesCrowdedPanelsWithAnyResidual) {
  OnGivenKnots problem = {Random(11).scattered(24'000), {even_knots(3), even_knots(5)}};
  for (int trial = 0; const Reals& values : kinds_of_values(problem.data)) {
    SCOPED_TRACE(trial);
    problem.data.f = values;
    problem.slow_axis = trial++ % 2 == 0 ? x_axis : y_axis;
    EXPECT_EQ(problem.checked_path(), "cholesky");
  }
}

// The spline jumps at a fourfold knot, on which some points lie. A value of zero weight is NaN.
TEST(Cholesky, SumsTheResidualsOfManyPointsInTheirOwnOrder) {
  Reals jumping = even_knots(23);
  jumping.insert(jumping.begin() + 11, 3, 0.5);
  OnGivenKnots problem = {Random(13).scattered(250'007), {jumping, even_knots(21)}};
  auto& [x, y, f, w] = problem.data;
  for (Index r = 0; r < problem.data.size(); ++r) {
    if (r % 1009 == 5) x[r] = 0.5;
    f[r] = 40 * franke(x[r], y[r]) + (x[r] < 0.5 ? 0 : 1);
    w[r] = 3;
  }
  const PerAxis<Knots> knots =
      make_knots(whole_square, {3, 3}, {jumping, problem.interior[y_axis]});
  const Reals zero(coefficient_count(views(knots)));
  const auto squares = residual_in_input_order(problem.samples(),
                                               {knots[x_axis].view(), knots[y_axis].view(), zero});
  const double expected = 9 * std::inner_product(f.begin(), f.end(), f.begin(), 0.0);
  EXPECT_NEAR(problem.samples().residual_scale().undo_on_square(squares.value_or(0)), expected,
              1e-12 * expected);
  EXPECT_EQ(problem.checked_path(), "cholesky");

  for (Index r = 0; r < problem.data.size(); ++r) {
    w[r] = static_cast<double>(r % 7);
    if (w[r] == 0) f[r] = std::numeric_limits<double>::quiet_NaN();
  }
  EXPECT_EQ(problem.checked_path(), "cholesky");
}

/// Nothing lies in the quarter where x and y are both over a half.
OnGivenKnots three_quarters(Index count) {
  OnGivenKnots problem = {{}, {even_knots(3), even_knots(5)}};
  const Scattered all = Random(12).scattered(count, franke, 0.01);
  for (Index r = 0; r < all.size(); ++r) {
    if (all.x[r] < 0.5 || all.y[r] < 0.5) problem.data.add(all.x[r], all.y[r], all.f[r]);
  }
  return problem;
}

TEST(Cholesky, TakesTheFullPanelsAroundAHole) {
  OnGivenKnots problem = three_quarters(24'000);
  for (int trial = 0; trial < 16; ++trial) {
    SCOPED_TRACE(trial);
    problem.degrees = {1 + trial % 4, 1 + trial / 4};
    problem.slow_axis = trial % 3 == 0 ? y_axis : x_axis;
    EXPECT_EQ(problem.checked_path(),
              std::ranges::max(problem.degrees) <= 3 ? "both" : "orthogonal");
  }
  problem.degrees = {3, 3};
  problem.data.w = mapped(Random(13).uniforms(problem.data.size()), 2, 0.1);
  for (int trial = 0; const Reals& values : kinds_of_values(problem.data)) {
    SCOPED_TRACE(trial++);
    problem.data.f = values;
    EXPECT_EQ(problem.checked_path(), "both");
  }
}

TEST(Cholesky, GivesWayAsTheFullPanelsAroundAHoleBecomeTracks) {
  const OnGivenKnots even = three_quarters(24'000);
  const auto narrowing = [&](int step) {
    OnGivenKnots problem = even;
    for (double& y : problem.data.y) {
      const double centre = (std::floor(6 * y) + 0.5) / 6;
      y = centre + std::pow(0.6, step) * (y - centre);
    }
    return problem;
  };
  expect_a_change_of_path(6, narrowing, "both", "orthogonal");
}

// Tracks in alternate rows of panels leave no crossing of the knot lines without points.
TEST(Cholesky, ARehearsalFindsOutTracksAtAnyDensity) {
  const auto passes = [](const OnGivenKnots& problem) {
    const Samples samples = problem.samples();
    const Coordinates inside = {problem.interior[x_axis], problem.interior[y_axis]};
    const PerAxis<Knots> knots = make_knots(whole_square, problem.degrees, inside);
    const PanelOrder order(samples.points(), inside);
    return rehearse(samples, ColumnLayout(views(knots), x_axis), make_panels(views(knots), order))
        .has_value();
  };
  for (const Index knots : {3, 11, 25}) {
    SCOPED_TRACE(knots);
    OnGivenKnots problem = {Random(14).scattered(24'000), {even_knots(knots), even_knots(knots)}};
    EXPECT_TRUE(passes(problem));
    const auto tracks = static_cast<double>(knots + 1) / 2;
    for (double& y : problem.data.y)
      y = (std::min(std::floor(tracks * y), tracks - 1) + 0.3) / tracks;
    EXPECT_FALSE(passes(problem));
  }
}

TEST(Cholesky, GivesTheSameBitsOnAnyNumberOfThreads) {
  const Scattered even = Random(10).scattered(250'000, franke, 0.001);
  for (const OnGivenKnots& problem :
       {OnGivenKnots{even, {even_knots(1), even_knots(1)}},
        OnGivenKnots{even, {even_knots(60), even_knots(60)}}, three_quarters(150'000)}) {
    knotwork_set_threads(1);
    const ScatteredFit alone = problem.fit(Paths::either);
    EXPECT_EQ(problem.checked_path(), problem.data.size() == even.size() ? "cholesky" : "both");
    for (const int count : {2, 3}) {
      knotwork_set_threads(count);
      const ScatteredFit shared = problem.fit(Paths::either);
      EXPECT_TRUE(shared.coefficients == alone.coefficients && shared.diagonal == alone.diagonal);
      EXPECT_EQ(shared.residual, alone.residual);
    }
  }
  knotwork_set_threads(0);
}

struct WithFreeKnots {
  Scattered data;
  double s;
  PerAxis<int> degrees = {3, 3};
  Precision precision = Precision::full;
  Coordinates starting_knots = {};

  [[nodiscard]] std::string checked_path() const {
    const auto samples = Samples::survey({data.x, data.y}, data.f, data.w, precision);
    if (!samples) return "none";
    const auto search = [&](Paths paths) {
      const auto permits = [](Index /*size*/, Index /*bandwidth*/) { return true; };
      return search_for_knots(
          *samples, {whole_square, degrees, {26, 26}, s, 1e-14, starting_knots, precision, permits},
          leaves_alone, leaves_alone, paths);
    };
    const ScatteredSmoothing chosen = search(Paths::either);
    const ScatteredSmoothing reference = search(Paths::orthogonal);
    EXPECT_EQ(chosen.outcome, reference.outcome);
    for (const Axis axis : both_axes) {
      const auto knots_of = [&](const ScatteredSmoothing& result) {
        return Reals(result.knots[axis].view().t.begin(), result.knots[axis].view().t.end());
      };
      EXPECT_LE(largest_difference(knots_of(chosen), knots_of(reference)), agreement);
    }
    expect_agreement(chosen.fit, reference.fit, *samples);
    return path_of(chosen.fit);
  }
};

TEST(Cholesky, SearchesFindTheSameKnotsAtEveryDegree) {
  for (int trial = 0; trial < 25; ++trial) {
    SCOPED_TRACE(trial);
    const WithFreeKnots problem = {Random(trial).scattered(3000, franke, 0.02),
                                   1.5,
                                   {1 + trial % 5, 1 + trial / 5},
                                   trial % 2 == 0 ? Precision::full : Precision::single};
    EXPECT_EQ(problem.checked_path(),
              std::ranges::max(problem.degrees) <= 3 ? "cholesky" : "orthogonal");
  }
}

TEST(Cholesky, SearchesFindTheSameKnotsOnSymmetricGrids) {
  for (const Index lines : {31, 40, 41, 51}) {
    Scattered data = as_scattered({evenly(lines), evenly(lines), {}});
    for (Index r = 0; r < data.size(); ++r)
      data.f[r] = std::exp(-24 * (std::pow(data.x[r] - 0.5, 2) + std::pow(data.y[r] - 0.5, 2)));
    const double s = 1e-4 * static_cast<double>(data.size());
    EXPECT_EQ((WithFreeKnots{data, s}.checked_path()), "cholesky") << lines;
  }
}

TEST(Cholesky, SearchesChangePathWhereTheDataRunOut) {
  std::multiset<std::string> paths;
  for (int seed = 0; seed < 6; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    WithFreeKnots weighted = {random.scattered(3000, franke, 0.01), 100};
    for (double& w : weighted.data.w) w = std::pow(10, random.uniform(-2, 2));
    for (const WithFreeKnots& problem :
         {weighted, WithFreeKnots{random.clustered(3000, franke, 0.01), 1},
          WithFreeKnots{random.scattered(3000, random.terrain()), 10},
          WithFreeKnots{random.disc(3000), 3}}) {
      paths.insert(problem.checked_path());
    }
  }
  EXPECT_GT(paths.count("both"), 2U);
  EXPECT_GT(paths.count("cholesky"), 2U);
}

TEST(Cholesky, SearchesTakeWarmStartsOffsetsAndCloseFits) {
  WithFreeKnots problem = {Random(1).scattered(6000, franke, 0.01), 0.65};
  const Reals knots = even_knots(4);
  problem.starting_knots = {knots, knots};
  EXPECT_EQ(problem.checked_path(), "cholesky");

  // The values keep 12 digits of their noise, and the knots depend on that noise.
  problem.data.f = mapped(problem.data.f, 1, 100);
  EXPECT_EQ(problem.checked_path(), "cholesky");

  // The residual falls by a factor of 1e8, which the moments alone could not follow.
  const auto wave = [](double x, double y) { return std::sin(6 * x) * std::cos(5 * y); };
  EXPECT_EQ((WithFreeKnots{Random(2).scattered(20'000, wave), 1e-5}.checked_path()), "cholesky");

  const auto cubic = [](double x, double y) { return x * x * x * y - y * y; };
  EXPECT_EQ((WithFreeKnots{Random(3).scattered(2000, cubic), 0}.checked_path()), "orthogonal");
}

TEST(Cholesky, ThePolicyCanForbidIt) {
  const OnGivenKnots problem = ordinary_problem(1);
  const Samples samples = problem.samples();
  const PerAxis<Knots> knots = make_knots(whole_square, {3, 3});
  const auto permits = [](Index /*size*/, Index /*bandwidth*/) { return true; };
  for (const Paths paths : {Paths::either, Paths::orthogonal}) {
    std::array<SafeguardReport, 2> reports;
    fit_least_squares(samples, ColumnLayout(views(knots), x_axis), PanelOrder(samples.points(), {}),
                      RankRule::against_largest(0), Baseline::mean,
                      {Precision::full, true, reports[0], false, paths});
    smooth_scattered(samples, {whole_square, {3, 3}, {20, 20}, 1, 0, {}, Precision::full, permits},
                     {Precision::full, true, reports[1], false, paths});
    for (const SafeguardReport& report : reports) {
      EXPECT_EQ(report.paths().cholesky, paths == Paths::either);
      EXPECT_EQ(report.paths().orthogonal, paths == Paths::orthogonal);
    }
  }
}

TEST(Cholesky, TheLogSaysWhichPathRan) {
  const auto logged_path = [](Call fit) {
    std::string line;
    knotwork_set_callback([](const knotwork_record* record,
                             void* to) { *static_cast<std::string*>(to) = record->message; },
                          &line, KNOTWORK_FIT);
    fit.run();
    knotwork_set_callback(nullptr, nullptr, 0);
    return line.substr(line.rfind(' ') + 1);
  };
  const Scattered even = Random(1).scattered(3000, franke, 0.01);
  const Scattered disc = Random(2).disc(3000);
  EXPECT_EQ(logged_path(fortran::e02daf(even, even_knots(5), even_knots(5))), "path=cholesky");
  EXPECT_EQ(logged_path(fortran::e02daf(disc, even_knots(9), even_knots(9))), "path=orthogonal");
  EXPECT_EQ(logged_path(fortran::e02ddf(even, 0.5, {20, 20})), "path=cholesky");
  EXPECT_EQ(logged_path(fortran::e02ddf(disc, 1e-3, {20, 20}).with("lwrk", 1e6)), "path=both");
  EXPECT_EQ(logged_path(fortran::pda_surfit(even, 2, 3, 0.5, {20, 20})), "path=cholesky");
  EXPECT_EQ(logged_path(fortran::pda_surfit(even, 4, 3, 0.5, {20, 20})), "path=orthogonal");
}

}  // namespace
}  // namespace knotwork::test
