#include <gtest/gtest.h>

#include "support/calls.h"

namespace knotwork::test {
namespace {

using namespace fortran;

TEST(ShepardCodes, TheBuilders) {
  Random random(1);
  const Call plane = shepard_fit("e01sgf", random.uniforms(60), random.uniforms(30));
  expect_refusal(plane.with("m", 5), 1, "at least 6");
  expect_refusal(plane.with("nq", 4), 1, "from 5 to 29");
  expect_refusal(plane.with("nw", 30), 1, "from 1 to 29");
  expect_refusal(plane.with("lrq", 184), 1, "LRQ = 184");
  expect_refusal(plane.with("x", 7, plane["x"][2]).with("y", 7, plane["y"][2]), 2, "X(8) =");
  expect_refusal(plane.with("y", mapped(plane["x"], 0.3, 5e6)), 3, "fewer than 2 dimensions");
  expect_refusal(plane.with("f", 4, not_a_number), 2, "F(5)");
  const Call any = shepard_fit("e01zmf", random.uniforms(90), random.uniforms(30));
  expect_refusal(any.with("d", 1), 1, "D = 1");
  expect_refusal(any.with("d", 2e9), 1, "too long");
}

TEST(ShepardCodes, TheEvaluators) {
  Random random(2);
  const Call fit = done(shepard_fit("e01sgf", random.uniforms(60), random.uniforms(30)));
  const Call other = done(shepard_fit("e01sgf", random.uniforms(60), random.uniforms(30)));
  const Call values = shepard_values(fit, {0.5, 0.5});
  expect_refusal(values.with("n", 0), 1, "N = 0");
  expect_refusal(values.with("m", 29), 2, "IQ(30)");
  expect_refusal(values.with("rq", other["rq"]), 2, "RQ(185)");
  Call far = values.with("u", 50);
  EXPECT_EQ(far.run(), 3);
  EXPECT_NE(far.scalar("q"), Argument::unset);
}

TEST(ShepardCodes, OneRadius) {
  const Call fit = e01sef(Random(3).scattered(30), 0, 0);
  expect_refusal(fit.with("rnq", 0.5).with("rnw", 0.6), 2, "RNW = 0.6");
  expect_refusal(fit.with("nq", 5).with("nw", 6), 3, "NW = 6");
  expect_refusal(fit.with("x", Reals(30, 1)).with("y", Reals(30, 1)), 4, "must differ");
  Call far = e01sff(done(fit), 9, 9);
  EXPECT_EQ(far.run(), 2);
  EXPECT_EQ(far.scalar("pf"), 0);
}

}  // namespace
}  // namespace knotwork::test
