// The library for 4-byte reals. The hostile and published tests cover it too.
#include "support/single.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "support/calls.h"
#include "support/oracle.h"
#include "support/records.h"

#ifdef __x86_64__
#include <xmmintrin.h>
#endif

namespace knotwork::test {
namespace {

using namespace fortran;

Reals rounded(Reals values) {
  for (double& value : values) value = static_cast<float>(value);
  return values;
}

Scattered rounded(const Scattered& data) {
  return {rounded(data.x), rounded(data.y), rounded(data.f), rounded(data.w)};
}

/// The 8-byte library, on the same numbers, must give the same code and, rounded, the same results.
void expect_as_wide(Call wide) {
  Call narrow = in_single(wide);
  for (const Argument& argument : narrow.arguments()) {
    if (argument.type() == Type::real32) wide = wide.with(argument.name(), argument.values());
  }
  ASSERT_EQ(narrow.run(), wide.run()) << wide.routine() << narrow.message();
  for (const Argument& argument : wide.arguments()) {
    if (argument.intent() == Intent::in) continue;
    if (wide.routine() == "e01aef" && argument.name() == "wrk") continue;  // in units of rounding
    EXPECT_EQ(rounded(narrow[argument.name()]), rounded(argument.values()))
        << wide.routine() << " " << argument.name();
  }
}

TEST(Single, ResultsAreTheWideOnesRounded) {
  for (const Call& call : small_calls()) {
    // These two choose knots or powers that suit the rounding.
    const bool chooses = call.routine() == "e02ddf" || call.routine() == "e02acf";
    if (!chooses && !in_single(std::vector{call}).empty()) expect_as_wide(call);
  }
}

TEST(Single, OnePointACallAgreesAtKnotsEdgesAndOutside) {
  Random random(1);
  for (Index count = 0; count < 40; ++count) {
    Spline spline = random.spline(count, 39 - count);
    if (count > 3) spline.x_knots[5] = spline.x_knots[6];
    const SplineCurve curve = {spline.x_knots, random.uniforms(count + 4)};
    const Series data = random.series(count + 2, 0.1);
    const Reals d = done(e01bef(data))["d"];
    const Index k = random.integer(0, count + 1);
    for (const double x :
         {random.uniform(-0.5, 1.5), count % 2 * 1.0, spline.x_knots[3 + k], data.x[k]}) {
      const double y = spline.y_knots[random.integer(3, 43 - count)];
      for (const Call& call :
           {e02bbf(curve, x), e02bcf(curve, x, 1), e02bcf(curve, x, 2), e02def(spline, {x}, {y}),
            e02dbf(spline, {0.5, x}, {0.3, y}), e02dff(spline, {x}, {y}),
            e02dff(spline, {x}, {0.1, 0.2}), e01bff(data, d, {x}), e01bgf(data, d, {x}),
            e02aef(curve.c, x), e02akf({curve.c, 0, 1}, x),
            e02def(spline, {x}, {y}).with("lamda", k, 2), e01bff(data, d, {x}).with("x", k, 2)}) {
        expect_as_wide(call);
      }
    }
  }
}

#ifdef __x86_64__
TEST(Single, TheCallersModeNeitherMattersToASeriesNorChanges) {
  using Routine = void(const int*, const float*, const float*, float*, int*);
  auto* const e02aef = reinterpret_cast<Routine*>(single_routine("e02aef"));
  ASSERT_NE(e02aef, nullptr);
  const auto result_in = [&](unsigned mode, const std::array<float, 4>& a) {
    const int terms = 4;
    const float x = -0.55F;
    std::pair<float, int> found = {0, 1};
    const unsigned usual = _mm_getcsr();
    _mm_setcsr(mode);
    e02aef(&terms, a.data(), &x, &found.first, &found.second);
    const unsigned after = _mm_getcsr();
    _mm_setcsr(usual);
    EXPECT_EQ(after, mode);
    return found;
  };
  constexpr unsigned plain = 0x1f80;
  EXPECT_NE(result_in(plain, {3e38F, 0, 0, 3e38F}).second, 0);
  for (const float size : {1.0F, 1e-41F, 3e38F, std::numeric_limits<float>::signaling_NaN()}) {
    // Every trap, rounding each way, flushing results to zero, and reading subnormals as zero.
    for (const unsigned mode : {0U, plain | 0x2000, plain | 0x4000, plain | 0x8000, plain | 0x40}) {
      EXPECT_EQ(result_in(mode, {size, 0, 0, size}), result_in(plain, {size, 0, 0, size})) << size;
    }
  }
}
#endif

TEST(Single, OnePointReadsOnlyItsOwnCoefficients) {
  const Spline spline = Random(2).spline(300, 300);
  for (const double x : {0.001, -1.0}) {  // the rest of the array is missing
    Call call = in_single(e02def(spline, {x}, {0.5})).with("c", first(spline.c, Index{8} * 304));
    EXPECT_EQ(call.run(), x < 0 ? 3 : 0);
  }
}

TEST(Single, AResultTooLargeGetsTheCodeForOverflowAndNothingIsWritten) {
  Scattered data = Random(3).scattered(300, franke, 0.1);
  data.f = mapped(data.f, 1e25);
  expect_refusal(in_single(e02daf(data, {0.5}, {0.5})), 5, "overflows: SIGMA = ");
  expect_refusal(in_single(e02ddf(data, 1e38, {8, 8})), 1, "overflows");
  const Series steep = {{0, 1e-30, 1, 2}, {0, 1e30, 0, 0}, {}};
  expect_refusal(in_single(e01baf(steep)), 2, "overflows: C(");
  expect_refusal(in_single(e02bcf({{0, 0, 0, 0, 1e-20, 1e-20, 1e-20, 1e-20}, {0, 1, 0, 1}}, 0, 1)),
                 1, "overflows: S(");
}

TEST(Single, TheConstantsAreThoseOfAFloat) {
  using Limits = std::numeric_limits<float>;
  const auto real = [](const char* name) {
    return reinterpret_cast<float (*)()>(single_routine(name))();
  };
  const auto whole = [](const char* name) {
    return reinterpret_cast<int (*)()>(single_routine(name))();
  };
  const float precision = real("x02ajf");
  EXPECT_TRUE(1 + precision == 1 && 1 + 2 * precision > 1 && 1 - precision < 1);
  EXPECT_EQ(real("x02akf"), std::ldexp(0.5F, whole("x02bkf")));
  EXPECT_EQ(real("x02alf"), std::ldexp(1 - precision, whole("x02blf")));
  EXPECT_EQ(precision, std::ldexp(1.0F, -whole("x02bjf")));
  EXPECT_TRUE(real("x02amf") >= Limits::min() && 1 / real("x02amf") < Limits::max());
  EXPECT_EQ(real("x02alf"), Limits::max());
}

// On a line a bicubic is a polynomial of degree 6, and on a circle it has 12 independent parts.
TEST(Single, ItsPrecisionAsEpsSeesThroughRoundedData) {
  for (const Index count : {30, 1000, 100'000}) {
    Scattered line;
    Scattered circle;
    for (const double t : evenly(count)) {
      line.add(0.1 + t / 3, 0.7 * t, std::sin(3 * t));
      circle.add(std::cos(6.2 * t), std::sin(6.2 * t), std::sin(3 * t));
    }
    EXPECT_EQ(done(in_single(e02daf(line, {}, {}, 0x1p-24))).count("rank"), 7);
    EXPECT_EQ(done(in_single(e02daf(circle, {}, {}, 0x1p-24))).count("rank"), 12);
  }
}

TEST(Single, TheRoundedCoefficientsFitAsWellAsSigmaSays) {
  Random random(4);
  const Reals knots = rounded(even_knots(6));
  for (int trial = 0; trial < 30; ++trial) {
    const Scattered data = rounded(random.clustered(300, franke, 0.01));
    const Call fit = done(in_single(e02daf(data, knots, knots, trial % 2 == 0 ? 0x1p-24 : 0)));
    EXPECT_NEAR(residual_of(spline_of(fit), data) / fit.scalar("sigma"), 1, 1e-3);
    EXPECT_LT(fit.scalar("sigma"), 2 * 300 * 0.01 * 0.01);
  }
}

// Near 5000 the floats are 1/2048 apart, so knots that were rounded afterwards would show.
TEST(Single, SmoothingReturnsASplineThatCanBeUsedAndResumed) {
  Scattered data = Random(5).scattered(800, franke, 0.01);
  data.x = mapped(data.x, 0.5, 5000);
  data = rounded(data);
  Call fit = in_single(e02ddf(data, 1, {30, 30}).with("lwrk", 1e9));
  for (const double s : {1.0, 0.3, 0.09}) {
    const Reals before = s < 1 ? spline_of(fit).x_knots : Reals();
    fit = done(fit.with("s", s).with("start", s < 1 ? "W" : "C"));
    const Spline spline = spline_of(fit);
    EXPECT_TRUE(std::ranges::includes(spline.x_knots, before));
    EXPECT_NEAR(residual_of(spline, data), fit.scalar("fp"), 1e-5 * s);
    done(in_single(e02def(spline, data.x, data.y)));
  }
}

TEST(Single, AWarmStartOfFormat1Resumes) {
  const Records stored("promises/single_warm_start_1.txt");
  Call call =
      e02bef({stored["x"], stored["y"], Reals(40, 1)}, stored.scalar("s"), 44).with("start", "W");
  for (const char* name : {"n", "lamda", "wrk", "iwrk"}) call = call.with(name, stored[name]);
  const Reals knots = curve_of(done(in_single(call))).knots;
  EXPECT_EQ(knots, stored["then_lamda"]);
  EXPECT_NE(curve_of(done(in_single(call.with("iwrk", 0, 20)))).knots, knots);
}

}  // namespace
}  // namespace knotwork::test
