#include <gtest/gtest.h>

#include <algorithm>

#include "nag.h"
#include "support/calls.h"
#include "support/manual.h"

namespace knotwork::test {
namespace {

using namespace fortran;

std::string word(const std::string& keyword, const Call& arrays) {
  const Call query = done(e02zlf(keyword, arrays));
  EXPECT_EQ(query.count("optype"), 3);
  const std::string padded = query.argument("cvalue").text();
  return padded.substr(0, padded.find_last_not_of(' ') + 1);
}

Index degree(const Call& arrays) {
  const Call query = done(e02zlf("polynomial  starting\tdegree ", arrays));
  EXPECT_EQ(query.count("optype"), 1);
  EXPECT_EQ(query.scalar("rvalue"), Argument::unset);
  return query.count("ivalue");
}

double threshold(const Call& arrays) {
  const Call query = done(e02zlf("Minimum Singular Value LPA", arrays));
  EXPECT_EQ(query.count("optype"), 2);
  return query.scalar("rvalue");
}

TEST(Options, HaveTheirDefaultsAtFirstAndAfterAReset) {
  const std::vector<std::string> changes = {
      "Averaged Spline = YES", "Polynomial Starting Degree = 2", "Minimum Singular Value LPA = 3",
      "Supersmooth C2 = yes"};
  for (const Call& arrays : {options(), done(e02zkf(" defaults ", options(changes)))}) {
    EXPECT_EQ(word("Averaged Spline", arrays), "NO");
    EXPECT_EQ(word("Local Method", arrays), "POLYNOMIAL");
    EXPECT_EQ(word("Supersmooth C2", arrays), "NO");
    EXPECT_EQ(word("Identify", arrays), "E02JDF");
    EXPECT_EQ(done(e02zlf("Global Smoothing Level", arrays)).count("ivalue"), 1);
    EXPECT_EQ(degree(arrays), 1);
    EXPECT_EQ(threshold(arrays), 1);
  }
  const Call one_reset = done(e02zkf("Polynomial Starting Degree = Default", options(changes)));
  EXPECT_EQ(degree(one_reset), 1);
  EXPECT_EQ(word("Averaged Spline", one_reset), "YES");
}

TEST(Options, TheSeparationFollowsTheScalingUntilItIsSet) {
  const auto separation = [](const std::vector<std::string>& settings) {
    return done(e02zlf("Separation LRBFA", options(settings))).scalar("rvalue");
  };
  EXPECT_EQ(separation({"Scaling Coefficient RBF = 4"}), 4);
  EXPECT_EQ(separation({"Separation LRBFA = 9", "Scaling Coefficient RBF = 4"}), 9);
  EXPECT_EQ(separation({"Separation LRBFA = 9", "Separation LRBFA = Default"}), 16);
  EXPECT_EQ(word("Radial Basis Function", options()), "MQ");
  EXPECT_EQ(word("Interpolation Only RBF", options()), "YES");
}

TEST(Options, TheStartingDegreeFollowsTheMethodUntilItIsSet) {
  const std::string hybrid = "Local Method = Hybrid";
  EXPECT_EQ(word("Local Method", options({hybrid})), "HYBRID");
  EXPECT_EQ(degree(options({hybrid})), 5);
  EXPECT_EQ(degree(options({hybrid, "Local Method = Polynomial"})), 1);
  EXPECT_EQ(degree(options({"Polynomial Starting Degree = 1", hybrid})), 1);
  EXPECT_EQ(degree(options({"Polynomial Starting Degree = 1", hybrid,
                            "Polynomial Starting Degree = Default"})),
            5);
  expect_refusal(e02zkf("Polynomial Starting Degree = -1", options()), 15, "0 to 6");
}

TEST(Options, KeepFormat2WhereverItWillDo) {
  const auto format = [](const std::vector<std::string>& settings) {
    return options(settings)["iopts"][1];
  };
  EXPECT_EQ(format({}), 2);
  EXPECT_EQ(format({"Polynomial Starting Degree = 3", "Local Method = RBF"}), 2);
  EXPECT_EQ(format({"Polynomial Starting Degree = 1"}), 3);
  EXPECT_EQ(format({"Local Method = Hybrid"}), 3);
}

TEST(Options, AcceptWhatFortranProgramsWrite) {
  const std::vector<std::pair<std::string, double>> numbers = {{"1.", 1},
                                                               {"+3", 3},
                                                               {".5", 0.5},
                                                               {"3.125D-02", 0.03125},
                                                               {"2d1", 20},
                                                               {"0.25E+001", 2.5},
                                                               {"1.0000-100", 1e-100},
                                                               {"1Q0", 1},
                                                               {"-0.0", 0},
                                                               {"1e-999", 0}};
  for (const auto& [text, value] : numbers) {
    EXPECT_EQ(threshold(options({"\t minimum   SINGULAR\tvalue lpa=  " + text + "     "})), value)
        << text;
  }
  for (const char* text : {"+3", "003", "3."}) {
    EXPECT_EQ(degree(options({std::string("Polynomial Starting Degree =") + text})), 3);
  }
  for (const char* name : {"E02JDC", "E02JD", "NAGF_FIT_DIM2_SPLINE_TS_SCTR", "2DSPLINE_TS_SCTR"}) {
    EXPECT_EQ(word("IDENTIFY", options({std::string("initialise=") + name})), name);
  }
}

TEST(Options, Mark25SettingsThatAskForThisMethodChangeNothing) {
  const Scattered data = Random(1).scattered(100);
  TwoStageSettings settings;
  const Reals plain = done(e02jdf(data, settings))["coefs"];
  settings.options.insert(
      settings.options.end(),
      {"Global Smoothing Level = 1", "Local Method = Polynomial", "Supersmooth C2 = Yes"});
  EXPECT_EQ(done(e02jdf(data, settings))["coefs"], plain);
}

TEST(Options, BadCommandsGetTheirCodes) {
  struct Case {
    const char* command;
    int ifail;
    int code;
    const char* words;
  };
  const Call arrays = options();
  for (const auto& [command, ifail, code, words] : std::vector<Case>{
           {"Colour = Red", 11, NE_INVALID_OPTION, "'Colour = Red'"},
           {"   ", 11, NE_INVALID_OPTION, "keyword"},
           {"Radial Basis Function = Cone", 17, NE_INVALID_VALUE, "such as MQ"},
           {"Scaling Coefficient RBF = 0", 16, NE_INVALID_VALUE, "above 0"},
           {"Separation LRBFA = 0", 16, NE_INVALID_VALUE, "above 0"},
           {"Averaged Spline YES", 12, NE_INVALID_FORMAT, "needs '='"},
           {"Initialize", 12, NE_INVALID_FORMAT, "needs '='"},
           {"Polynomial Starting Degree = 2.5", 13, NE_INVALID_FORMAT, "whole number"},
           {"Polynomial Starting Degree =", 13, NE_INVALID_FORMAT, "whole number"},
           {"Minimum Singular Value LPA = 0,5", 13, NE_INVALID_FORMAT, "finite number"},
           {"Minimum Singular Value LPA = NaN", 13, NE_INVALID_FORMAT, "finite number"},
           {"Initialize = e02daf", 14, NE_NOT_FUN_NAME, "e02jdf"},
           {"Polynomial Starting Degree = 7", 15, NE_INVALID_VALUE, "0 to 6"},
           {"Polynomial Starting Degree = -99999999999999999999", 15, NE_INVALID_VALUE, "0 to 6"},
           {"Global Smoothing Level = 3", 15, NE_INVALID_VALUE, "1 or 2"},
           {"Minimum Singular Value LPA = -1", 16, NE_INVALID_VALUE, "0 or more"},
           {"Minimum Singular Value LPA = 1D999", 16, NE_INVALID_VALUE, "finite"},
           {"Averaged Spline = Maybe", 17, NE_INVALID_VALUE, "YES or NO"},
           {"Local Method = Kriging", 17, NE_INVALID_VALUE, "HYBRID or RBF"}}) {
    expect_refusal(e02zkf(command, arrays), ifail, words);
    expect_refusal(in_c(e02zkf(command, arrays)), code, words);
  }
}

TEST(Options, ALongAnswerIsCutWithAWarning) {
  Call query = e02zlf("Local Method", options(), 4);
  Call twin = in_c(query);
  EXPECT_EQ(query.run(), 41);
  EXPECT_EQ(query.argument("cvalue").text(), "POLY");
  EXPECT_EQ(twin.run(), NW_TRUNCATED);
  EXPECT_STREQ(twin.argument("cvalue").text().c_str(), "POL");
  EXPECT_EQ(twin.count("optype"), Nag_Character);
  expect_refusal(in_c(e02zlf("Identify", options(), 1)), NE_INT, "lcvalue = 1");
  EXPECT_EQ(done(in_c(e02zlf("Polynomial Starting Degree", options()))).count("optype"),
            Nag_Integer);
  EXPECT_EQ(done(in_c(e02zlf("Minimum Singular Value LPA", options()))).count("optype"), Nag_Real);
}

TEST(Options, SurviveFuzzing) {
  const std::vector<std::string> seeds = {"Initialize = nagf_fit_dim2_spline_ts_sctr",
                                          "Defaults",
                                          "Averaged Spline = YES",
                                          "Minimum Singular Value LPA = +1.25D-03",
                                          "Polynomial Starting Degree = 3",
                                          "Local Method = Default"};
  const std::string_view likely = " \t=+-.0123456789DEde";
  Random random(1);
  Call arrays = options();
  Index accepted = 0;
  for (int trial = 0; trial < 3000; ++trial) {
    std::string text = seeds[random.integer(0, std::ssize(seeds) - 1)];
    for (Index edits = random.integer(1, 3); edits > 0; --edits) {
      const Index place =
          std::max(random.integer(0, std::ssize(text)), random.integer(0, std::ssize(text)));
      const char letter = random.uniform() < 0.8 ? likely[random.integer(0, std::ssize(likely) - 1)]
                                                 : static_cast<char>(random.integer(0, 255));
      text.replace(place, random.integer(0, 2),
                   random.uniform() < 0.05 ? 400 : random.integer(0, 1), letter);
    }
    Call call = e02zkf(text, arrays);
    const int code = call.run();
    if (code == 0) {
      ++accepted;
      arrays = call;
      ASSERT_TRUE(threshold(arrays) >= 0 && threshold(arrays) < infinity && degree(arrays) <= 6);
    } else {
      ASSERT_TRUE(documented_codes(call.routine()).refusals.contains(code) &&
                  !call.wrote_anything())
          << text;
      for (const std::string& line : take_printed_lines()) ASSERT_LE(line.size(), 80);
    }
  }
  EXPECT_GT(accepted, 200);
}

}  // namespace
}  // namespace knotwork::test
