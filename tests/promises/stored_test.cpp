// What programs stored with earlier releases must still work. Never regenerate these files.
#include <gtest/gtest.h>

#include "support/calls.h"
#include "support/records.h"

namespace knotwork::test {
namespace {

using namespace fortran;

/// The call, with each argument that the file holds under `prefix` and its name.
Call loaded(Call call, const Records& stored, const std::string& prefix = "") {
  const std::vector<Argument> arguments = call.arguments();
  for (const Argument& argument : arguments) {
    const std::string name = prefix + argument.name();
    if (stored.has(name)) call = call.with(argument.name(), stored[name]);
  }
  return call;
}

TEST(Stored, TwoStageFitOfFormat1) {
  const Records stored("promises/two_stage_1.txt");
  const Call arrays = loaded(e02jdf(Random(1).scattered(20), {}), stored);
  EXPECT_LT(largest_difference(done(e02jef(arrays, stored["xevalv"], stored["yevalv"]))["fevalv"],
                               stored["fevalv"]),
            1e-13);
  EXPECT_EQ(done(e02zlf("Minimum Singular Value LPA", arrays)).scalar("rvalue"), 0.03125);
  EXPECT_EQ(done(e02zlf("Polynomial Starting Degree", arrays)).count("ivalue"), 3);
  EXPECT_EQ(done(e02zlf("Averaged Spline", arrays, 3)).argument("cvalue").text(), "YES");
  EXPECT_EQ(done(e02zlf("Identify", arrays, 6)).argument("cvalue").text(), "E02JDF");
}

TEST(Stored, TwoStageArraysOfFormat1TakeNewOptionsAndANewFit) {
  const Records stored("promises/two_stage_1.txt");
  const std::vector<std::string> changes = {"Global Smoothing Level = 2", "Local Method = RBF"};
  Call fresh = e02jdf(Random(1).scattered(200),
                      {20, 100, {3, 3}, {changes[0], changes[1], "Averaged Spline = Yes"}});
  Call arrays = loaded(fresh, stored);
  EXPECT_EQ(done(e02zlf("Separation LRBFA", arrays)).scalar("rvalue"), 16);
  for (const std::string& change : changes) arrays = done(e02zkf(change, arrays));
  fresh = fresh.with("iopts", arrays["iopts"]).with("opts", arrays["opts"]);
  const Call old_fit = fresh.with("coefs", stored["coefs"]);
  EXPECT_LT(largest_difference(done(e02jef(old_fit, stored["xevalv"], stored["yevalv"]))["fevalv"],
                               stored["fevalv"]),
            1e-13);
  const Call from_scratch = options({changes[0], changes[1], "Averaged Spline = Yes"});
  EXPECT_EQ(
      done(fresh)["coefs"],
      done(fresh.with("iopts", from_scratch["iopts"]).with("opts", from_scratch["opts"]))["coefs"]);
}

TEST(Stored, TwoStageFitsOfFormats2And3) {
  const auto opened = [](const std::string& name) {
    const Records stored("promises/" + name + ".txt");
    Call arrays = loaded(e02jdf(Random(1).scattered(20), {}), stored);
    EXPECT_LT(largest_difference(done(e02jef(arrays, stored["xevalv"], stored["yevalv"]))["fevalv"],
                                 stored["fevalv"]),
              1e-13);
    return arrays;
  };
  const Call radial = opened("two_stage_2");
  EXPECT_EQ(done(e02zlf("Radial Basis Function", radial, 3)).argument("cvalue").text(), "IMQ");
  EXPECT_EQ(done(e02zlf("Interpolation Only RBF", radial, 2)).argument("cvalue").text(), "NO");
  EXPECT_EQ(done(e02zlf("Scaling Coefficient RBF", radial)).scalar("rvalue"), 0.5);
  EXPECT_EQ(done(e02zlf("Separation LRBFA", radial)).scalar("rvalue"), 12);
  EXPECT_EQ(
      done(e02zlf("Polynomial Starting Degree", opened("two_stage_2_supersmooth"))).count("ivalue"),
      4);
  const Call hybrid = opened("two_stage_3");
  EXPECT_EQ(done(e02zlf("Local Method", hybrid, 6)).argument("cvalue").text(), "HYBRID");
  EXPECT_EQ(done(e02zlf("Radial Basis Function", hybrid, 3)).argument("cvalue").text(), "TPS");
  EXPECT_EQ(done(e02zlf("Polynomial Starting Degree", hybrid)).count("ivalue"), 5);
}

/// Each stored start leads to knots that a cold start, or a lost history, would not.
void expect_warm_start(const Call& call, const Records& stored) {
  const Call resumed = loaded(call, stored);
  const Spline expected = spline_of(loaded(resumed, stored, "then_"));
  const Spline spline = spline_of(done(resumed));
  EXPECT_LT(largest_difference(spline.x_knots, expected.x_knots), 1e-6);
  EXPECT_LT(largest_difference(spline.y_knots, expected.y_knots), 1e-6);
  EXPECT_LT(largest_difference(spline.c, expected.c), 1e-5);
  EXPECT_EQ(largest_difference(spline_of(done(loaded(resumed, stored, "lost_"))).c, expected.c),
            infinity);
}

TEST(Stored, CurveWarmStartOfFormat1) {
  const Records stored("promises/curve_warm_start_1.txt");
  const Call resumed =
      loaded(e02bef({stored["x"], stored["y"], Reals(40, 1)}, 1, 44), stored).with("start", "W");
  const SplineCurve curve = curve_of(done(resumed));
  EXPECT_EQ(curve.knots, stored["then_lamda"]);
  EXPECT_LT(largest_difference(curve.c, stored["then_c"]), 1e-9);
  EXPECT_NE(curve_of(done(resumed.with("iwrk", 0, 20))).knots, curve.knots);
}

TEST(Stored, YieldCurveOfFormat1) {
  const Records stored("promises/yield_curve_1.txt");
  const Call rates = done(e01cff(stored["comm"], stored["x"]));
  for (const char* name : {"val", "fwd"})
    EXPECT_LT(largest_difference(rates[name], stored[name]), 1e-11);
}

TEST(Stored, TriangAndGrads) {
  const Scattered data = {{0, 2, 0, 0.5}, {0, 0, 2, 0.5}, {0, 2, 20, 5.5}, {}};
  const Reals stored = {2, 4, 3, 0, 3, 4, 1, 0, 1, 4, 2, 0, 1,  2,
                        3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 4, 8, 12, 15};
  EXPECT_EQ(done(e01eaf(data))["triang"], stored);
  const Call value = e01sbf(done(e01saf(data)), 1, 0.25)
                         .with("triang", stored)
                         .with("grads", Reals{1, 10, 1, 10, 1, 10, 1, 10});
  EXPECT_NEAR(done(value).scalar("pf"), 3.5, 1e-14);
  Call outside = value.with("px", 7);
  EXPECT_EQ(outside.run(), 3);
  EXPECT_NEAR(outside.scalar("pf"), 9.5, 1e-14);
  expect_refusal(value.with("triang", Reals(28, 0)), 2, "The search failed at TRIANG(2");
}

// The values are those of x^2 - 3xy + y.
TEST(Stored, ShepardInterpolantsOfFormat1) {
  const Records stored("promises/shepard_1.txt");
  const Call fit = done(shepard_fit("e01sgf", stored["nodes"], stored["f"]));
  const Call values =
      done(shepard_values(fit, {0.5, 0.25}).with("iq", stored["iq"]).with("rq", stored["rq"]));
  EXPECT_NEAR(values.scalar("q"), 0.125, 1e-13);
  const Call older = done(e01sef({fit["x"], fit["y"], fit["f"], {}}, 0, 0));
  EXPECT_NEAR(done(e01sff(older, 0.5, 0.25).with("fnodes", stored["fnodes"])).scalar("pf"), 0.125,
              1e-13);
}

TEST(Stored, GridWarmStartOfFormat1) {
  const Records stored("promises/grid_warm_start_1.txt");
  expect_warm_start(e02dcf({stored["x"], stored["y"], stored["f"]}, 1, {20, 18}).with("start", "W"),
                    stored);
}

TEST(Stored, ScatteredWarmStartOfFormat1) {
  const Records stored("promises/scattered_warm_start_1.txt");
  const Scattered data = {stored["x"], stored["y"], stored["f"], stored["w"]};
  expect_warm_start(e02ddf(data, 1, {14, 14}).with("start", "W"), stored);

  const Call pda = pda_surfit(data, 3, 3, stored.scalar("s"), {14, 14})
                       .with("iopt", 1)
                       .with("nx", stored["nx"])
                       .with("ny", stored["ny"])
                       .with("tx", stored["lamda"])
                       .with("ty", stored["mu"])
                       .with("wrk1", stored.scalar("wrk"));
  EXPECT_LT(largest_difference(spline_of(done(pda)).c,
                               first(stored["then_c"], std::ssize(spline_of(done(pda)).c))),
            1e-4);
}

}  // namespace
}  // namespace knotwork::test
