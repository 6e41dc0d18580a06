// Every refusal of the fitting and evaluating routines, in both languages.
#include <gtest/gtest.h>

#include "nag.h"
#include "support/calls.h"
#include "support/refusals.h"

namespace knotwork::test {
namespace {

using namespace fortran;

class Refusals : public testing::Test {
 protected:
  Random random = Random(1);
  Grid grid = random.grid(7, 6);
  Scattered data = random.scattered(60);
  Spline spline = random.spline(2, 3);
};

TEST_F(Refusals, Interpolation) {
  const Call call = e01daf(grid);
  expect_codes(call.with("mx", 3), 1, NE_INT_ARG_LT, "MX = 3, but it must be at least 4");
  expect_codes(call.with("my", 3), 1, NE_INT_ARG_LT, "MY = 3");
  expect_codes(call.with("mx", 1e9).with("my", 1e9), 1, NE_INT_ARG_LT, "describe an array");
  expect_codes(call.with("x", 1, 0), 2, NE_NOT_STRICTLY_INCREASING, "X(2) = 0 follows X(1) = 0");
  expect_codes(call.with("y", 5, infinity), 2, NE_NOT_STRICTLY_INCREASING, "Y(6) = Infinity");
  expect_codes(call.with("x", 1, 1e-320), 3, NE_DATA_ILL_CONDITIONED, "singular");
  expect_codes(call.with("f", 41, not_a_number), 3, NE_BAD_PARAM, "F(42) = NaN");

  Call overflowing = call.with("f", 20, 1.7e308);
  EXPECT_EQ(overflowing.run(), 3);
  EXPECT_NE(overflowing.message().find("F(21) = 1.7e+308"), std::string::npos);
}

TEST_F(Refusals, PanelSort) {
  const Call call = e02zaf(data, {0.3, 0.6}, {0.2, 0.5});
  expect_codes(call.with("lamda", 5, 0.1), 1, NE_NOT_NON_DECREASING, "LAMDA(6) = 0.1 follows");
  expect_codes(call.with("mu", 4, not_a_number), 1, NE_NOT_NON_DECREASING, "MU(5) = NaN");
  expect_codes(call.with("px", 7), 2, NE_INT, "PX = 7");
  expect_codes(call.with("py", 7), 2, NE_INT, "PY = 7");
  expect_codes(call.with("m", 0.0), 2, NE_INT, "M = 0");
  expect_codes(call.with("nadres", 10), 2, fortran_only, "must equal (PX-7)*(PY-7) = 9");
  expect_codes(call.with("y", 9, not_a_number), 2, NE_BAD_PARAM, "Y(10) = NaN");
  expect_shortage(call, "nadres", 2);
  expect_shortage(call, "npoint", 2);
}

TEST_F(Refusals, LeastSquares) {
  const Call call = e02daf(data, {0.3, 0.6}, {0.5});
  expect_codes(call.with("lamda", 5, 0.1), 1, NE_KNOTS_CONS, "must not decrease");
  expect_codes(call.with("mu", 4, 1.5), 1, NE_KNOTS_CONS, "MU(5) = 1.5");
  expect_codes(call.with("x", 9, infinity), 1, NE_BAD_PARAM, "X(10) = Infinity");
  expect_codes(call.with("lamda", 5, 1), 2, NE_KNOTS_COINCIDE, "LAMDA(6) = 1 is an extreme of X");
  expect_codes(e02daf(data, {}, Reals(5, 0.5)), 2, NE_KNOTS_COINCIDE,
               "MU(5) = 0.5 and MU(9) = 0.5");
  expect_codes(e02daf(data, {}, {}).with("y", Reals(60, 2)), 2, NE_KNOTS_COINCIDE,
               "Every element of Y");
  expect_codes(call.with("mu", 4, 0.2), 3, NE_PANEL_ORDER, "POINT(");
  expect_codes(call.with("m", 1), 4, NE_INT, "M = 1");
  expect_codes(call.with("px", 7), 4, NE_CONSTRAINT, "PX = 7");
  expect_codes(call.with("nc", 31), 4, fortran_only, "NC = 31");
  for (const char* name : {"nc", "nws", "npoint"}) expect_shortage(call, name, 4);
  expect_codes(call.with("w", Reals(60, 0)), 5, NE_WEIGHT_ZERO, "Every element of W is 0");
  expect_codes(call.with("eps", 1e10), 5, NE_WEIGHT_ZERO, "the rank is 0");
  expect_codes(call.with("w", 3, not_a_number), 5, NE_BAD_PARAM, "W(4) = NaN");
  expect_codes(call.with("f", 3, -infinity), 5, NE_BAD_PARAM, "F(4) = -Infinity");
  expect_codes(call.with("f", 3, 1e200), 5, NE_BAD_PARAM, "F(4) = 1e+200");
  done(call.with("nws", 4.1e8));
}

TEST_F(Refusals, PointValues) {
  for (const Call& call :
       {e02def(spline, {0, 0.5, 1}, {1, 0.5, 0}), e02dbf(spline, {0, 0.5, 1}, {1, 0.5, 0})}) {
    const auto code = [&](int value) { return call.routine() == "e02def" ? value : fortran_only; };
    expect_codes(call.with("m", 0.0), 1, code(NE_INT_ARG_LT), "M = 0");
    expect_codes(call.with("py", 7), 1, code(NE_INT_ARG_LT), "PY = 7");
    expect_codes(call.with("mu", 9, 0.5), 2, code(NE_NOT_INCREASING), "MU(10) = 0.5");
    expect_codes(call.with("lamda", Reals(10, 0)), 2, code(NE_END_KNOTS_CONS), "LAMDA(7) = 0");
    expect_codes(call.with("x", 2, std::nextafter(1, 2)), 3, code(NE_POINT_OUTSIDE_RECT),
                 "X(3) = 1.0000000000000002");
    expect_codes(call.with("y", 1, not_a_number), 3, code(NE_POINT_OUTSIDE_RECT), "Y(2) = NaN");
  }
  for (const char* name : {"nc", "npoint"}) expect_shortage(e02dbf(spline, {0}, {0}), name, 1);
}

TEST_F(Refusals, GridValues) {
  const Call call = e02dff(spline, grid.x, grid.y);
  expect_codes(call.with("my", 0.0), 1, NE_INT_ARG_LT, "MY = 0");
  expect_codes(call.with("px", 7), 1, NE_INT_ARG_LT, "PX = 7");
  for (const char* name : {"lwrk", "liwrk"}) {
    expect_shortage(call, name, 2);
    expect_shortage(e02dff(spline, {0.5}, grid.y), name, 2);
  }
  expect_codes(call.with("lamda", 0, 0.5), 3, NE_NOT_INCREASING, "LAMDA(1) = 0.5");
  expect_codes(call.with("mu", Reals(11, 1)), 3, NE_END_KNOTS_CONS, "must not be empty");
  expect_codes(call.with("y", mapped(grid.y, -1, 1)), 4, NE_NOT_STRICTLY_INCREASING, "Y(2)");
  expect_codes(call.with("x", 0, -1e-300), 4, NE_KNOTS_COORD_CONS, "X(1) = -1e-300");

  // Where 4*MX+PX equals 4*MY+PY, either documented LIWRK will do.
  const Call tie = e02dff(random.spline(4, 0), {0.5}, {0.2, 0.4});
  done(tie.with("liwrk", 6));
  expect_shortage(tie.with("liwrk", 6), "liwrk", 2);
}

TEST_F(Refusals, Derivatives) {
  const Call call = e02dhf(spline, grid.x, grid.y, 1, 0);
  expect_codes(call.with("nux", 3), 1, NE_INT, "NUX = 3");
  expect_codes(call.with("nuy", -1), 2, NE_INT, "NUY = -1");
  expect_codes(call.with("mx", 0.0), 3, NE_INT, "MX = 0");
  expect_codes(call.with("my", 0.0), 4, NE_INT, "MY = 0");
  expect_codes(call.with("py", 7), 4, NE_INT, "PY = 7");
  expect_codes(call.with("x", 1, 0), 5, NE_NOT_STRICTLY_INCREASING, "X(2) = 0");
  expect_codes(call.with("y", 0, 9), 6, NE_NOT_STRICTLY_INCREASING, "Y(1) = 9");
  expect_codes(call.with("mu", 0, 9), 6, NE_NOT_INCREASING, "MU(1) = 9");
}

TEST_F(Refusals, GridSmoothing) {
  const Call call = e02dcf(grid, 0.01, {11, 10});
  expect_codes(call.with("start", "X"), 1, fortran_only, "START = 'X'");
  expect_codes(call.with("mx", 3), 1, NE_INT_ARG_LT, "MX = 3");
  expect_codes(call.with("s", -1), 1, NE_REAL_ARG_LT, "S = -1");
  expect_codes(call.with("s", not_a_number), 1, NE_REAL_ARG_LT, "S = NaN");
  expect_codes(call.with("nyest", 7), 1, NE_INT_ARG_LT, "NYEST = 7");
  expect_codes(call.with("s", 0.0).with("nxest", 10), 1, NE_SF_D_K_CONS, "MX+4 = 11");
  expect_codes(call.with("s", 0.0).with("nyest", 9), 1, NE_SF_D_K_CONS, "MY+4 = 10");
  expect_codes(call.with("f", 0, not_a_number), 1, NE_BAD_PARAM, "F(1) = NaN");
  for (const char* name : {"lwrk", "liwrk"}) expect_shortage(call, name, 1);
  expect_codes(call.with("x", 1, 0), 2, NE_NOT_STRICTLY_INCREASING, "X(2)");
  expect_codes(call.with("y", 1, 0), 3, NE_NOT_STRICTLY_INCREASING, "Y(2)");
  EXPECT_EQ(in_c(e02dcf(grid, 1e-9, {8, 9})).run(), NE_NUM_KNOTS_2D_GT_RECT);
}

TEST_F(Refusals, ScatteredSmoothing) {
  const Call call = e02ddf(data, 0.1, {12, 11});
  Reals fifteen(60, 0);
  std::fill_n(fifteen.begin(), 15, 1);
  expect_codes(call.with("start", " C"), 1, fortran_only, "START = ' '");
  expect_codes(call.with("m", 15), 1, NE_NON_ZERO_WEIGHTS, "M = 15");
  expect_codes(call.with("w", fifteen), 1, NE_NON_ZERO_WEIGHTS, "W has 15 nonzero");
  expect_codes(call.with("s", 0.0), 1, NE_REAL_ARG_LE, "S = 0");
  expect_codes(call.with("nxest", 7), 1, NE_INT_ARG_LT, "NXEST = 7");
  expect_codes(call.with("nxest", 3e4).with("nyest", 3e4), 1, fortran_only, "LWRK");
  expect_codes(call.with("x", 2, not_a_number), 1, NE_BAD_PARAM, "X(3) = NaN");
  for (const char* name : {"lwrk", "liwrk"}) expect_shortage(call, name, 1);
  expect_codes(call.with("x", Reals(60, 1)), 2, NE_ALL_ELEMENTS_EQUAL, "Every element of X");
  expect_codes(call.with("y", Reals(60, 1)), 2, NE_ALL_ELEMENTS_EQUAL, "Every element of Y");
  EXPECT_EQ(in_c(e02ddf(data, 1e-9, {8, 9})).run(), NE_NUM_KNOTS_2D_GT_SCAT);
}

TEST_F(Refusals, TwoStage) {
  const Call call = e02jdf(data, {});
  expect_codes(call.with("n", 1), 2, NE_INT, "N = 1");
  expect_codes(call.with("lsminp", 0.0), 4, NE_INT_2, "LSMINP = 0");
  expect_codes(call.with("lsminp", 61), 4, NE_INT_2, "from 1 to N = 60");
  expect_codes(call.with("lsmaxp", 0.0), 5, NE_INT, "LSMAXP = 0");
  expect_codes(call.with("nxcels", 0.0), 6, NE_INT, "NXCELS = 0");
  expect_codes(call.with("nycels", 0.0), 7, NE_INT, "NYCELS = 0");
  expect_codes(call.with("lcoefs", 320), 8, NE_INT, "= 321");
  expect_codes(call.with("iopts", Reals(100, 0)), 9, NE_INITIALIZATION, "never initialised");
  expect_codes(call.with("f", 5, not_a_number), 11, NE_BAD_PARAM, "F(6) = NaN");
  expect_codes(call.with("f", 5, 1e308), 11, NE_BAD_PARAM, "F(6) = 1e+308");
  expect_codes(call.with("y", Reals(60, 0)), 12, NE_ALL_ELEMENTS_EQUAL, "Every element of Y");
  expect_codes(call.with("x", 5, infinity), 12, NE_BAD_PARAM, "X(6) = Infinity");
  for (const char* option : {"Polynomial Starting Degree = 4", "Polynomial Starting Degree = 6"}) {
    expect_codes(e02jdf(data, {3, 100, {2, 2}, {option}}), 21, NE_INVALID_VALUE, option);
  }
  expect_codes(
      e02jdf(data, {3, 100, {2, 2}, {"Local Method = RBF", "Radial Basis Function = TPS"}}), 20,
      NE_INVALID_VALUE, "Function = TPS");
  expect_shortage(e02jdf(data, {3, 100, {2, 2}, {level_2}}), "lcoefs", 8);
}

TEST_F(Refusals, TwoStageValues) {
  const Call fit = done(e02jdf(data, {}));
  const Call points = e02jef(fit, {0, 1}, {0, 1});
  const Call mesh = e02jff(fit, {0, 1}, {0, 1});
  expect_codes(points.with("nevalv", 0.0), 2, NE_INT, "NEVALV = 0");
  expect_codes(mesh.with("nxeval", 0.0), 2, NE_INT, "NXEVAL = 0");
  expect_codes(mesh.with("nyeval", 0.0), 3, NE_INT, "NYEVAL = 0");
  for (const Call& call : {points, mesh}) {
    expect_codes(call.with("opts", Reals(100, 0)), 9, NE_INITIALIZATION, "OPTS");
    expect_codes(call.with("coefs", Reals(321, 0)), 10, NE_INVALID_SPLINE, "COEFS");
  }
  expect_codes(points.with("xevalv", 1, 1.1), 13, NE_POINT_OUTSIDE_RECT, "XEVALV(2) = 1.1");
  expect_codes(points.with("yevalv", 0, -1), 14, NE_POINT_OUTSIDE_RECT, "YEVALV(1) = -1");
  expect_codes(mesh.with("xevalm", 1, 1.1), 13, NE_POINT_OUTSIDE_RECT, "XEVALM(2) = 1.1");
  expect_codes(mesh.with("yevalm", 0, -1), 14, NE_POINT_OUTSIDE_RECT, "YEVALM(1) = -1");
}

TEST_F(Refusals, OptionArrays) {
  const Call set = e02zkf("Defaults", options());
  const Call get = e02zlf("Identify", options());
  expect_codes(set.with("iopts", Reals(100, 0)), 21, NE_INVALID_OPTION, "never initialised");
  expect_codes(set.with("liopts", 99), 31, NE_INT, "LIOPTS = 99");
  expect_codes(set.with("lopts", 99), 51, NE_INT, "LOPTS = 99");
  expect_codes(get.with("optstr", "Colour"), 11, NE_INVALID_OPTION, "'Colour'");
  expect_codes(get.with("opts", 1, 5), 61, NE_INVALID_OPTION, "changed since");
}

TEST_F(Refusals, AFortranReportEndsInTheDocumentedBanner) {
  EXPECT_EQ(e02def(spline, {2}, {0}).run(), 3);
  EXPECT_EQ(
      take_printed_lines(),
      std::vector<std::string>({" ** X(1) = 2, but it must lie in the domain, from 0 to 1.",
                                " ** ABNORMAL EXIT from NAG Library routine e02def: IFAIL =     3",
                                " ** NAG soft failure - control returned"}));
}

}  // namespace
}  // namespace knotwork::test
