#include <gtest/gtest.h>

#include "published/example.h"

namespace knotwork::test {
namespace {

using namespace fortran;

void expect_all_met(const std::vector<Figure>& figures) {
  EXPECT_FALSE(figures.empty());
  for (const Figure& figure : figures) {
    EXPECT_TRUE(figure.is_met()) << figure.label << " is " << figure.ours << ", not "
                                 << figure.printed;
  }
}

class Published : public testing::TestWithParam<std::size_t> {};

TEST_P(Published, EveryFigureIsMet) {
  for (const char face : published_faces()) {
    SCOPED_TRACE(face);
    const Report report = published_cases()[GetParam()].run(face);
    EXPECT_EQ(report.failure, "");
    expect_all_met(report.figures);
  }
}

INSTANTIATE_TEST_SUITE_P(Nag, Published, testing::Range<std::size_t>(0, published_cases().size()),
                         [](const auto& test) { return published_cases()[test.param].name; });

// These two are not NAG's digits, and so are no part of the self-test.

TEST(NearlyPublished, OneRadiusAsRecalled) {
  for (const char face : published_faces()) {
    const auto run = [&](const Call& call) { return done(face == 's' ? in_single(call) : call); };
    Records example("published/e01sef.txt", face == 's' ? single_tolerance : 0);
    const Call fit = run(e01sef({example["x"], example["y"], example["f"], {}}, 12, 24));
    EXPECT_EQ(fit.count("minnq"), 7);
    const auto lines = [](const Reals& grid) {
      return evenly(static_cast<Index>(grid[0]), grid[1], grid[2]);
    };
    Reals values;
    for (const double x : lines(example["grid_x"])) {
      for (const double y : lines(example["grid_y"]))
        values.push_back(run(e01sff(fit, x, y)).scalar("pf"));
    }
    example.expect_printed("pf", values);
    expect_all_met(example.figures());
  }
}

// Near the vertices the surface shows stage one, whose constants were fitted to these contours.
// Between them it shows stage two, which at level 2 is not NAG's.
TEST(NearlyPublished, ContoursOfTheTwoStageFit) {
  const Records example("published/e02jdf.txt");
  Scattered data = {example["python_x"], example["python_y"], {}, {}};
  for (Index r = 0; r < data.size(); ++r) data.f.push_back(franke(data.x[r], data.y[r]));
  const auto whole = [&](const char* name) { return static_cast<Index>(example.scalar(name)); };
  TwoStageSettings settings = {whole("lsminp"), whole("lsmaxp"), {whole("cells"), whole("cells")}};
  settings.options = {"Global Smoothing Level = 2", "Averaged Spline = Yes", "Local Method = RBF"};
  const Call fit = done(e02jdf(data, settings));
  const auto expect_near = [&](const std::string& places, double most, double rms) {
    Reals misses = done(e02jef(fit, example[places + "_x"], example[places + "_y"]))["fevalv"];
    std::ranges::transform(misses, example[places + "_level"], misses.begin(), std::minus());
    EXPECT_LT(largest(misses), most);
    EXPECT_LT(std::inner_product(misses.begin(), misses.end(), misses.begin(), 0.0),
              rms * rms * static_cast<double>(misses.size()));
  };
  expect_near("vertex", 0.003, 0.0008);
  expect_near("contour", 0.036, 0.0093);
}

}  // namespace
}  // namespace knotwork::test
