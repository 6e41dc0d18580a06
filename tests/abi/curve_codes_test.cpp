// The refusals and warnings of the routines for curves, and the habits of their callers.
#include <gtest/gtest.h>

#include "nag.h"
#include "support/calls.h"
#include "support/refusals.h"

namespace knotwork::test {
namespace {

using namespace fortran;

class CurveCodes : public testing::Test {
 protected:
  /// Runs a call that gives a result with its code, and checks that C gives the same.
  static Call warned(Call call, int ifail, int code, const char* result, const std::string& words) {
    Call twin = in_c(call);
    EXPECT_EQ(call.run(), ifail);
    EXPECT_EQ(twin.run(), code);
    EXPECT_EQ(call[result], twin[result]);
    EXPECT_NE(call.message().find(words), std::string::npos) << call.message();
    return call;
  }

  Series data = {evenly(9, 0, 8), {0, 1, 4, 2, 3, 7, 8, 8, 9}, Reals(9, 1)};
  SplineCurve curve = curve_of(done(e01baf(data)));
  Reals d = done(e01bef(data))["d"];
};

TEST_F(CurveCodes, Interpolation) {
  const Call call = e01baf(data);
  expect_codes(call.with("m", 3), 1, NE_INT_ARG_LT, "M = 3, but it must be at least 4");
  expect_shortage(call, "lck", 1);
  expect_shortage(call, "lwrk", 1);
  expect_codes(call.with("x", 2, 1), 2, NE_NOT_STRICTLY_INCREASING, "X(3) = 1 follows X(2) = 1");
  expect_codes(call.with("y", 8, not_a_number), 2, NE_BAD_PARAM, "Y(9) = NaN");
  expect_codes(call.with("x", 1, 1e-320), 2, NE_BAD_PARAM, "too close together");
}

TEST_F(CurveCodes, LeastSquares) {
  const Call call = e02baf(data, {2.5, 5});
  expect_codes(call.with("lamda", 5, 2), 1, NE_NOT_INCREASING, "LAMDA(6) = 2 follows");
  expect_codes(call.with("lamda", 5, 8), 1, NE_KNOTS_OUTSIDE_DATA_INTVL, "LAMDA(6) = 8, but");
  expect_codes(call.with("w", 3, 0), 2, NE_WEIGHTS_NOT_POSITIVE, "W(4) = 0, but it must be pos");
  expect_codes(call.with("x", 4, 1), 3, NE_NOT_INCREASING, "X(5) = 1 follows");
  expect_codes(call.with("x", 0, not_a_number), 3, NE_NOT_INCREASING, "X(1) = NaN");
  expect_codes(call.with("y", 4, infinity), 3, NE_BAD_PARAM, "Y(5) = Infinity");
  expect_codes(call.with("ncap7", 7), 4, NE_INT_ARG_LT, "NCAP7 = 7");
  expect_codes(call.with("x", Reals{0, 0, 2, 2, 4, 4, 6, 6, 8}), 4, NE_KNOTS_DISTINCT_ABSCI_COND,
               "has only 5 distinct values");
  expect_codes(e02baf(data, {0.2, 0.4}), 5, NE_SW_COND_FAIL, "LAMDA(6) = 0.4");
  expect_codes(e02baf(data, {4, 4, 4, 4, 4}), 5, NE_SW_COND_FAIL, "not unique");
}

TEST_F(CurveCodes, Smoothing) {
  const Call call = e02bef(data, 0.5, 13);
  expect_refusal(call.with("start", "X"), 1, "START = 'X'");
  expect_refusal(in_c(call).with("start", 7), NE_BAD_PARAM, "start = 7");
  expect_refusal(in_c(call).with("start", Nag_Warm), NE_ENUMTYPE_WARM, "earlier call");
  expect_codes(call.with("m", 3), 1, NE_INT_ARG_LT, "M = 3");
  expect_codes(call.with("nest", 7), 1, NE_INT_ARG_LT, "NEST = 7");
  expect_codes(call.with("s", -1), 1, NE_REAL_ARG_LT, "S = -1");
  expect_codes(call.with("s", 0.0).with("nest", 12), 1, NE_SF_D_K_CONS, "M+4 = 13");
  expect_shortage(call, "lwrk", 1);
  expect_codes(call.with("w", 0, -1), 2, NE_WEIGHTS_NOT_POSITIVE, "W(1) = -1");
  expect_codes(call.with("x", 1, 0), 3, NE_NOT_STRICTLY_INCREASING, "X(2) = 0 follows");
  const Call limited = warned(e02bef(data, 0.01, 9), 4, NE_NUM_KNOTS_1D_GT, "c", "NEST = 9");
  EXPECT_NEAR(limited.scalar("fp"), done(e02baf(data, {limited["lamda"][4]})).scalar("ss"), 1e-13);
}

// Programs ignore these codes and use the value, and stray past the last knot by rounding.
TEST_F(CurveCodes, OnePoint) {
  const double beyond = std::nextafter(8.0, 9.0);
  for (const double x : {-1.0, beyond, not_a_number}) {
    EXPECT_EQ(warned(e02bbf(curve, x), 1, NE_ABSCI_OUTSIDE_KNOT_INTVL, "s", "X = ").scalar("s"), 0);
  }
  expect_codes(e02bcf(curve, beyond, 1), 2, NE_ABSCI_OUTSIDE_KNOT_INTVL, "X = 8.000000000000002");
  expect_codes(e02bbf(curve, 1).with("ncap7", 7), 2, NE_INT_ARG_LT, "NCAP7 = 7");
  expect_codes(e02bcf(curve, 1, 1).with("ncap7", 7), 1, NE_INT_ARG_LT, "NCAP7 = 7");
  expect_codes(e02bcf(curve, 0, 1).with("lamda", 9, 0), 2, NE_SPLINE_RANGE_INVALID,
               "LAMDA(10) = 0");
  expect_codes(e02bbf(curve, 1).with("c", 1, not_a_number), 2, NE_BAD_PARAM, "C(2) = NaN");
  expect_refusal(in_c(e02bcf(curve, 1, 1)).with("derivs", 0.0), NE_BAD_PARAM, "derivs = 0");
  EXPECT_NEAR(done(e02bbf(curve, 8)).scalar("s"), 9, 1e-14);
  EXPECT_NEAR(done(e02bbf(curve, 0)).scalar("s"), 0, 1e-14);
}

TEST_F(CurveCodes, AnyLeftButOneMeansTheRight) {
  const Reals right = done(e02bcf(curve, 3, 2))["s"];
  EXPECT_EQ(done(e02bcf(curve, 3, 0))["s"], right);
  EXPECT_EQ(done(e02bcf(curve, 3, -1))["s"], right);
  EXPECT_NE(done(e02bcf(curve, 3, 1))["s"][3], right[3]);
}

TEST_F(CurveCodes, Integral) {
  const Call call = call_on("e02bdf", curve);
  expect_codes(call.with("ncap7", 7), 1, NE_INT_ARG_LT, "NCAP7 = 7");
  expect_codes(call.with("lamda", 5, 1), 2, NE_KNOTS_CONS, "LAMDA(6) = 1 follows");
  expect_codes(call.with("lamda", 0, -1), 2, NE_KNOTS_CONS, "LAMDA(1) = -1 and LAMDA(4) = 0");
  expect_codes(call.with("lamda", Reals(13, 1)), 2, NE_KNOTS_CONS, "must not be empty");
}

TEST_F(CurveCodes, ManyPoints) {
  const Call call = e02bff(curve, {-1, 0, 3, 8, 9, not_a_number}, 0);
  expect_codes(call.with("start", 3), 11, NE_BAD_PARAM, "START = ");
  expect_codes(call.with("start", 2), 12, NE_INT_CHANGED, "NX = 6, but");
  expect_codes(call.with("ncap7", 7), 21, NE_INT, "NCAP7 = 7");
  expect_codes(call.with("lamda", 9, 0), 31, NE_SPLINE_RANGE_INVALID, "must not be empty");
  expect_codes(call.with("nx", 0.0), 91, NE_INT, "NX = 0");
  expect_codes(call.with("lds", 5), 111, NE_INT_2, "LDS = 5");
  expect_codes(call.with("liwrk", 20), 131, NE_INT_2, "LIWRK = 20");

  constexpr double unset = Argument::unset;
  const Call some = warned(call, 1, NW_SOME_SOLUTIONS, "s", "3 of the points were skipped. X(1)");
  EXPECT_EQ(some["ixloc"], (Reals{0, 4, 6, 10, 13, 0}));
  EXPECT_LT(largest_difference(some["s"], {unset, 0, 2, 9, unset, unset}), 1e-14);
  EXPECT_EQ(warned(call.with("deriv", -1).with("s", Reals(12)), 1, NW_SOME_SOLUTIONS, "s",
                   "")["ixloc"][2],
            5);
  EXPECT_EQ(warned(call.with("x", Reals(6, 9)), 2, NE_ABSCI_OUTSIDE_KNOT_INTVL, "s", "6 of")["s"],
            Reals(6, unset));

  const Call again = some.with("start", 2).with("s", Reals(6, unset)).with_read_only("ixloc");
  EXPECT_EQ(warned(again, 1, NW_SOME_SOLUTIONS, "s", "3 of")["s"], some["s"]);
  const Call given = e02bff(curve, {3, 3}, 0, 11).with("ixloc", Reals{6, 11});
  EXPECT_EQ(warned(given, 1, NW_SOME_SOLUTIONS, "s", "IXLOC(2) = 11")["s"][1], unset);
}

TEST_F(CurveCodes, Monotone) {
  for (const Call& call :
       {e01bef(data), e01bff(data, d, {1}), e01bgf(data, d, {1}), e01bhf(data, d, 0, 2)}) {
    expect_codes(call.with("n", 1), 1, NE_INT_ARG_LT, "N = 1");
    expect_codes(call.with("x", 8, 7), 2, NE_NOT_MONOTONIC, "X(9) = 7 follows");
    expect_codes(call.with("f", 1, not_a_number), 2, NE_BAD_PARAM, "F(2) = NaN");
  }
  expect_codes(e01bff(data, d, {1}).with("m", 0.0), 3, NE_INT_ARG_LT, "M = 0");
  expect_codes(e01bgf(data, d, {1, infinity}), 3, NE_BAD_PARAM, "PX(2) = Infinity");
  expect_codes(e01bhf(data, d, 0, not_a_number), 2, NE_BAD_PARAM, "B = NaN");
}

TEST_F(CurveCodes, ExtrapolatedResultsAreStored) {
  const Series cube = {{0, 1, 2}, {0, 1, 8}, {}};
  const Reals slopes = {0, 3, 12};
  EXPECT_EQ(warned(e01bff(cube, slopes, {1, 3, -2}), 4, NW_EXTRAPOLATE, "pf", "PX(2) = 3")["pf"],
            (Reals{1, 27, -8}));
  EXPECT_EQ(warned(e01bgf(cube, slopes, {3}), 4, NW_EXTRAPOLATE, "pd", "PX(1) = 3")["pd"],
            Reals{27});
  EXPECT_EQ(
      warned(e01bhf(cube, slopes, 4, -2), 3, NW_INTERVAL_EXTRAPOLATE, "pint", "A = 4")["pint"],
      Reals{-60});
}

TEST_F(CurveCodes, SmallCallsDoNotAllocate) {
  for (const Call& call :
       {e01baf(Random(1).series(500)), e02bbf(curve, 1), e02bcf(curve, 1, 1), e02bff(curve, {1}, 3),
        e01bef(data), e01bgf(data, d, {1}), e01bhf(data, d, 1, 7), in_c(e02bbf(curve, 1))}) {
    const HeapWatch watch;
    done(call);
    EXPECT_EQ(HeapWatch::use().allocations, 0) << call.routine();
  }
}

TEST_F(CurveCodes, ACStartMayBeUnsetAndItsBlocksAreWhole) {
  const Series many = Random(1).series(60, 0.01);
  Nag_Spline spline;
  Nag_Comm state;
  std::memset(&spline, 0x5a, sizeof spline);
  std::memset(&state, 0x5a, sizeof state);
  double fp = 0;
  for (const Integer nest : {9, 64}) {
    const double s = nest == 9 ? 1e9 : 0.004;
    e02bec(nest == 9 ? Nag_Cold : Nag_Warm, 60, many.x.data(), many.y.data(), many.w.data(), s,
           nest, &fp, &state, &spline, NAGERR_DEFAULT);
    EXPECT_EQ(Reals(spline.lamda + spline.n, spline.lamda + nest), Reals(nest - spline.n));
    EXPECT_EQ(Reals(spline.c + spline.n - 4, spline.c + 60), Reals(64 - spline.n));
  }
  EXPECT_NEAR(fp, 0.004, 4e-6);
  for (double* block : {spline.lamda, spline.c, state.nag_w}) NAG_FREE(block);
  NAG_FREE(state.nag_iw);
}

}  // namespace
}  // namespace knotwork::test
