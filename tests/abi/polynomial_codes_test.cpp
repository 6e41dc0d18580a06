// The codes and messages of the polynomials and sorts, and the ways in which programs call them.
#include <gtest/gtest.h>

#include <algorithm>

#include <numbers>

#include "nag.h"
#include "support/refusals.h"

namespace knotwork::test {
namespace {

using namespace fortran;

const Series six = {{0, 1, 2, 3, 4, 5}, {1, 0, 2, 1, 3, 1}, Reals(6, 1)};
const Polynomial cubic = {{2, 0.5, -0.25, 0.125}, 1, 3};

Lines three_lines() {
  Lines lines;
  for (const double y : {0, 1, 2}) lines.add(y, six, 0, 5);
  return lines;
}

TEST(PolynomialCodes, EveryDegree) {
  const Call call = e02adf(six, 2);
  expect_codes(call.with("w", 2, 0), 1, NE_WEIGHTS_NOT_POSITIVE, "W(3) = 0");
  expect_codes(call.with("x", 2, 0.5), 2, NE_NOT_NON_DECREASING, "X(3) = 0.5");
  expect_codes(call.with("x", Reals(6, 1)), 3, NE_NO_NORMALISATION, "X");
  expect_codes(call.with("kplus1", 0), 4, NE_INT_ARG_LT, "KPLUS1 = 0");
  expect_codes(call.with("x", Reals{0, 0, 0, 1, 1, 1}), 4, NE_2_INT_ARG_GT, "KPLUS1 = 3");
  expect_codes(call.with("y", 0, infinity), 4, NE_BAD_PARAM, "Y(1)");
  expect_codes(call.with("lda", 2), 5, NE_2_INT_ARG_LT, "DA = 2");
}

TEST(PolynomialCodes, Series) {
  expect_codes(e02aef(cubic.a, 0).with("nplus1", 0), 2, NE_INT_ARG_LT, "NPLUS1 = 0");
  Call outside = e02aef(cubic.a, 1.001);
  EXPECT_EQ(outside.run(), 1);
  EXPECT_EQ(outside.scalar("p"), 0);
  EXPECT_EQ(in_c(outside).run(), NE_INVALID_XCAP);
  EXPECT_NEAR(done(e02aef(cubic.a, 1 + 0x1p-51)).scalar("p"), 1.375, 1e-14);

  for (const Call& call : {e02akf(cubic, 2), e02ahf(cubic), e02ajf(cubic, 0)}) {
    expect_codes(call.with("ia1", 0), 1, NE_INT, "IA1 = 0");
    expect_codes(call.with("xmax", 1), 1, NE_REAL_2, "XMAX = 1");
    expect_codes(call.with("a", 1, not_a_number), 1, NE_BAD_PARAM, "A(2)");
    expect_shortage(call, "la", 1);
  }
  expect_codes(e02akf(cubic, 3.5), 2, NE_REAL_3, "X = 3.5");
  expect_shortage(e02ahf(cubic), "ladif", 1);
  expect_shortage(e02ajf(cubic, 0), "laint", 1);
}

TEST(PolynomialCodes, MinimaxAndAitken) {
  expect_codes(e02alf(six, 2).with("n", 0), 1, NE_INT, "N = 0");
  expect_codes(e02alf(six, 2).with("m", 100), 2, NE_INT, "M = 100");
  expect_codes(e02alf(six, 5), 2, NE_INT_2, "N = 6");
  expect_codes(e02alf(six, 2).with("x", 1, 0), 3, NE_NOT_STRICTLY_INCREASING, "X(2) = 0");
  expect_codes(e02acf(six, 2).with("m1", 0), 2, fortran_only, "M1 = 0");
  expect_codes(e01aaf(six.x, six.y, 1).with("n", 0), 1, NE_INT, "N = 0");
  EXPECT_EQ(e01aaf({1, 1, 2}, {1, 2, 3}, 0.5).run(), 2);
}

TEST(PolynomialCodes, Surfaces) {
  const Call fit = e02caf(three_lines(), 2, 2);
  expect_codes(fit.with("k", -1), 1, NE_INT, "K = -1");
  expect_codes(fit.with("inuxp1", 4), 1, NE_INT_2, "INUXP1 = 4");
  expect_codes(fit.with("n", 2), 1, NE_INT_3, "N = 2");
  expect_codes(fit.with("m", 1, 2), 1, NE_INT_ARRAY, "M(2) = 2");
  for (const char* name : {"mtot", "na", "nwork"}) expect_shortage(fit, name, 1);
  expect_codes(fit.with("xmax", 1, 4.5), 2, NE_REAL_ARRAY, "X(12) = 5");
  expect_codes(fit.with("x", 8, 0.5), 3, NE_NOT_NON_DECREASING, "X(9) = 0.5");
  expect_codes(fit.with("y", 1, 0), 3, NE_NOT_STRICTLY_INCREASING, "Y(2) = 0");
  expect_codes(fit.with("w", Reals(18, 0)), 4, NE_NON_ZERO_WEIGHTS, "Y(1) = 0");
  expect_codes(e02caf(three_lines(), 2, 2, {1, 0}), 5, NE_REAL_ARRAY, "NUX(2) = 0");

  const Call values = e02cbf(cubic, 1, {1, 2, 3}, 0.5);
  expect_codes(values.with("mfirst", 4), 1, NE_INT_2, "MLAST = 3");
  for (const char* name : {"na", "nwork"}) expect_shortage(values, name, 1);
  expect_codes(values.with("y", 1.5), 2, NE_REAL_2, "Y = 1.5");
  expect_codes(values.with("x", 2, 3.5), 3, NE_REAL_ARRAY, "X(3) = 3.5");
}

TEST(PolynomialCallers, AResultMayOverwriteItsSeriesAtAnyStride) {
  Reals spread(15, 9);
  for (Index i = 0; i < 4; ++i) spread[3 * i] = cubic.a[i];
  e02ajc(3, 1, 3, spread.data(), 3, 7, spread.data(), 2, NAGERR_DEFAULT);
  double at_xmin = 0;
  e02ahc(4, 1, 3, spread.data(), 2, &at_xmin, spread.data(), 1, NAGERR_DEFAULT);
  EXPECT_NEAR(at_xmin, 7, 1e-14);
  EXPECT_LT(largest_difference(first(spread, 4), cubic.a), 1e-15);
}

TEST(PolynomialCallers, APointOfZeroWeightMayHoldAnything) {
  const Call masked = e02caf(three_lines(), 2, 2).with("w", 7, 0);
  EXPECT_EQ(done(masked.with("f", 7, not_a_number))["a"], done(masked)["a"]);
}

TEST(SortCodes, Refusals) {
  expect_codes(m01caf(six.y, "A").with("m2", 0), 1, NE_INT_ARG_LT, "= 0");
  expect_codes(m01caf(six.y, "X"), 2, NE_BAD_PARAM, "ORDER");
  expect_codes(m01anf(six.y).with("i", 7), 1, fortran_only, "J = 6");
  expect_codes(m01daf(six.y, "X"), 2, fortran_only, "ORDER");
  expect_codes(m01eaf({1, 2, 3}, {1, 1, 4}), 2, fortran_only, "IRANK(3) = 4");
  expect_codes(m01zaf({1, 3, 3}), 3, fortran_only, "IPERM(3) = 3");
}

TEST(Sorts, KeepToTheirSectionAndTiesKeepTheirOrder) {
  EXPECT_EQ(done(m01anf({9, 3, 1, 2, 0}).with("i", 2).with("j", 4))["a"], (Reals{9, 1, 2, 3, 0}));
  EXPECT_EQ(done(m01daf(six.y, "d").with("m1", 2))["irank"],
            (Reals{Argument::unset, 6, 3, 4, 2, 5}));
  EXPECT_EQ(done(m01zaf({0, 3, 4, 2}).with("m1", 2))["iperm"], (Reals{0, 4, 2, 3}));
}

TEST(Sorts, PutNaNLastInBothOrders) {
  Random random(1);
  Reals values = random.uniforms(900);
  for (Index i = 0; i < 900; i += 3) values[i] = not_a_number;
  for (const std::string order : {"A", "D"}) {
    const Reals sorted = done(m01caf(values, order))["rv"];
    const Reals moved = done(m01eaf(values, done(m01daf(values, order))["irank"]))["rv"];
    EXPECT_EQ(first(sorted, 600), first(moved, 600));
    EXPECT_TRUE(std::ranges::is_sorted(mapped(first(sorted, 600), order == "A" ? 1 : -1)));
    EXPECT_TRUE(
        std::all_of(sorted.begin() + 600, sorted.end(), [](double x) { return std::isnan(x); }));
  }
}

TEST(Constants, TheMacrosAgreeWithTheFunctions) {
  const Reals macros = {X01AAC, X01ABC, X02AJC, X02AKC, X02ALC, X02AHC,
                        X02AJC, X02AKC, X02ALC, X02AMC, X02ANC, static_cast<double>(X02BBC),
                        X02BEC, X02BHC, X02BJC, X02BKC, X02BLC, 0x1p-53};
  Reals functions;
  for (const Call& call : constant_calls()) functions.push_back(done(call).scalar("value"));
  EXPECT_EQ(functions, macros);
  EXPECT_EQ(first(functions, 2), (Reals{std::numbers::pi, std::numbers::egamma}));
}

TEST(Constants, TheBannerNamesKnotworkAndTheWidth) {
  take_printed_lines();
  a00aaf_();
  const std::string banner = testing::PrintToString(take_printed_lines());
  EXPECT_NE(banner.find("which is not the NAG Library"), std::string::npos);
  EXPECT_NE(banner.find(std::to_string(8 * sizeof(Integer)) + " bits"), std::string::npos);
}

}  // namespace
}  // namespace knotwork::test
