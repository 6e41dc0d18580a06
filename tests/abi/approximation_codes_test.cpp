#include <gtest/gtest.h>

#include <cfenv>

#include "nag.h"
#include "support/refusals.h"
#include "support/single.h"

namespace knotwork::test {
namespace {

using namespace fortran;

const Rows three_points = {{1, 0, 0}, {1, 1, 1}, {1, 2, 4}};

/// Checks a code that comes with results, in both languages.
Call warned(Call call, int ifail, int code) {
  Call twin = code == fortran_only ? call : in_c(call);
  EXPECT_EQ(twin.run(), code == fortran_only ? ifail : code);
  EXPECT_EQ(call.run(), ifail);
  return call;
}

TEST(ApproximationCodes, Polynomials) {
  expect_codes(e01abf({1, 2}, 1.5), 1, NE_REAL, "P = 1.5");
  expect_codes(e01abf({1, 2}, 1).with("n", 0), 1, NE_INT, "N = 0");
  EXPECT_EQ(done(e01abf({1, 2}, -1))["g"], (Reals{1, 2, 0}));
  expect_codes(e02aff({1}), 1, NE_INT_ARG_LT, "NPLUS1 = 1");

  const Derivatives fixed = {{0, 1}, {1, 0}, {1, 2, 3}, 0, 1};
  const Call through = e01aef(fixed);
  expect_codes(through.with("m", 0), 1, NE_INT, "M = 0");
  for (const char* name : {"n", "lwrk", "liwrk"}) expect_shortage(through, name, 1);
  expect_codes(through.with("ip", 1, -1), 2, NE_INT_ARRAY, "P(2) = -1");
  expect_codes(through.with("xmax", 0), 3, NE_REAL_2, "XMAX = 0");
  expect_codes(through.with("x", 1, 2), 3, NE_REAL_ARRAY, "X(2) = 2");
  expect_codes(through.with("x", 1, 0), 3, NE_REAL_ARRAY, "X(1) = 0 and X(2) = 0");

  const Call fit = e02agf({{0, 0.25, 0.25, 0.5, 0.75}, Reals(5, 1), Reals(5, 1)}, fixed, 5);
  for (const char* name : {"lda", "lyf", "lwrk", "liwrk"}) expect_shortage(fit, name, 1);
  expect_codes(fit.with("kplus1", 3), 1, NE_CONSTRAINT, "must be at least");
  expect_codes(fit.with("ip", 0, -1), 2, NE_INT_ARRAY, "P(1) = -1");
  expect_codes(fit.with("xf", 0, 1), 3, NE_REAL_ARRAY, "XF(1) = 1 and XF(2) = 1");
  expect_codes(fit.with("x", 4, 2), 4, NE_REAL_ARRAY, "X(5) = 2");
  expect_codes(fit.with("x", 4, 0.125), 5, NE_NOT_MONOTONIC, "X(5) = 0.125");
  expect_codes(fit.with("w", 4, 0), 6, NE_INT_3, "but there are 2");
}

TEST(ApproximationCodes, RationalFunctions) {
  expect_codes(e01raf({0, 1}, {1, 2}).with("n", 0), 1, NE_INT, "N = 0");
  expect_codes(e01raf({1, 0, 1}, {1, 2, 3}), 2, NE_REAL_ARRAY, "X(1) = 1 and X(3) = 1");
  expect_codes(e01raf({0, 1, 2}, {1, 1, 2}), 3, NE_CONT_FRAC, "No continued fraction");
  EXPECT_EQ(warned(e01rbf({4, 1, 1}, {0, 3}, 2), 1, NE_POLE_PRESENT).scalar("f"), 0);
  EXPECT_EQ(done(e01rbf({4, 1, 0.75, -1}, {0, 3, 1}, 2)).scalar("f"), 4);  // an inner zero

  const Call cosine = e02raf({1, 0, -0.5}, 2, 2);
  expect_codes(cosine, 2, NE_DEGENERATE, "degenerate");
  expect_codes(cosine.with("ib", 0), 1, NE_INT_2, "IB = 0");
  for (const char* name : {"ic", "jw"}) expect_shortage(cosine, name, 1);
  expect_codes(e02rbf({1}, {0}, 1), 2, NE_INT_ARRAY, "B(1) = 0");
  expect_codes(e02rbf({1}, {1}, 1).with("ia", 0), 2, NE_INT, "IA = 0");
  EXPECT_EQ(warned(e02rbf({1}, {-2, 0, 1}, std::nextafter(std::sqrt(2), 0)), 1, NE_POLE_PRESENT)
                .scalar("ans"),
            0);
}

TEST(ApproximationCodes, YieldCurves) {
  const Call curve = e01cef({1, 2, 3}, {3, 4, 4.5}, 0.2);
  expect_codes(curve.with("n", 1), 1, NE_INT, "N = 1");
  expect_codes(curve.with("lam", 2), 2, NE_REAL, "LAM = 2");
  expect_codes(curve.with("x", 2, 1), 3, NE_REAL_ARRAY, "X(1) = 1 and X(3) = 1");
  expect_codes(curve.with("x", 1, -1), 3, NE_REAL_ARRAY, "X(2) = -1");
  const Reals comm = done(curve)["comm"];
  const Call rates = e01cff(comm, {0.5, 2.5});
  for (Index i = 0; i < 3 + 4 * 4; ++i) {
    expect_codes(rates.with("comm", i, comm[i] + 0.25), 1, NE_INITIALIZATION, "has changed since");
  }
  EXPECT_FALSE(done(rates.with("m", 0)).wrote_anything());
}

TEST(ApproximationCodes, Grids) {
  const Call call = e01zaf({4, 4}, {0, 3, 0, 3}, evenly(16, 0, 15), {1.5, 1.5}, 1);
  expect_codes(call.with("d", 1), 1, NE_INT, "D = 1");
  expect_codes(call.with("narr", 1, 1), 2, NE_INT_ARRAY, "NARR(2) = 1");
  expect_codes(call.with("axis", 3, -1), 4, NE_NOT_STRICTLY_INCREASING, "AXIS(4) = -1");
  expect_codes(call.with("uniform", 0), 5, NE_INT_2, "LX = 4");
  expect_codes(call.with("point", 1, 4), 7, NE_POINT_OUTSIDE_RECT, "POINT(2) = 4");
  expect_codes(call.with("method", 4), 8, NE_BAD_PARAM, "METHOD = ");
  expect_codes(e01zaf({2, 3}, {0, 1, 0, 1, 2}, Reals(6), {0, 0}, 3), 8, NE_BAD_PARAM, "UNIFORM");
  expect_codes(call.with("k", 0), 9, NE_INT, "K = 0");
  expect_codes(call.with("wf", 16), 10, NE_REAL, "WF = 16");
  EXPECT_NEAR(warned(call.with("k", 3), 101, NE_INT_CHANGED).scalar("ans"), 7.5, 1e-14);
}

TEST(ApproximationCodes, OnePointCallsAllocateNothing) {
  Reals v(100, not_a_number);  // and read only the cell
  v[44] = v[45] = v[54] = v[55] = 1;
  const Call lookup = e01zaf({10, 10}, {0, 9, 0, 9}, v, {4.5, 4.5}, 2);
  for (const Call& call : {lookup, lookup.with("method", 1).with("k", 1), e01abf(evenly(20), 0.5),
                           e01rbf({1, 2, 3}, {0, 1}, 2), e02rbf({1, 2}, {3, 4}, 2),
                           e01cff(done(e01cef({1, 2}, {3, 4}, 0))["comm"], {1.5})}) {
    const HeapWatch watch;
    done(call);
    EXPECT_EQ(HeapWatch::use().allocations, 0) << call.routine();
  }
}

TEST(ApproximationCodes, Solvers) {
  const Call sum = e02gaf(three_points);
  const Call worst = e02gcf(three_points);
  expect_codes(sum.with("nplus2", 2), 3, NE_INT, "NPLUS2 = 2");
  expect_codes(worst.with("n", 0), 3, NE_INT, "N = 0");
  expect_shortage(worst, "sda", 3);
  for (const Call& call : {sum, worst}) {
    expect_shortage(call, "lda", 3);
    expect_codes(call.with("m", 1), 3, NE_INT_2, "M = 1");
    expect_codes(call.with("a", 0, infinity), 3, NE_BAD_PARAM, "coefficient 1 of equation 1");
    expect_refusal(in_c(call).with("order", 0), NE_BAD_PARAM, "order = 0");
  }
  EXPECT_EQ(warned(e02gaf({{1, 1}, {1, 2}, {1, 4}, {1, 8}}), 1, NE_NON_UNIQUE).scalar("resid"), 9);
  EXPECT_EQ(done(e02gaf({{1, 1}, {1, 2}, {1, 2}, {1, 8}})).scalar("x"), 2);
  EXPECT_EQ(warned(e02gcf({{1, 1, 0}, {2, 2, 3}}), 1, NE_NON_UNIQUE).scalar("irank"), 1);
  EXPECT_EQ(done(worst.with("relerr", 0.1)).scalar("relerr"), 0);
  EXPECT_EQ(done(worst.with_read_only("relerr")).scalar("resmax"), 0.5);

  const Call limited = e02gbf(three_points, {{0, 1, 3}, {0, -1, -3}});
  for (const char* name : {"lde", "iw"}) expect_shortage(limited, name, 4);
  expect_codes(limited.with("mpl", 2), 4, fortran_only, "MPL = 2");
  expect_codes(limited.with("e", 7, 0), 4, fortran_only, "Column 4 of E is all zero");
  warned(limited.with("f", 4, -2.5), 1, fortran_only);
  EXPECT_EQ(done(limited)["indx"], (Reals{2, 3, 4, 5, 1}));
  EXPECT_EQ(done(limited).count("k"), 4);
}

TEST(ApproximationCodes, RowMajorMatricesGiveTheSameResults) {
  const auto transposed = [](const Reals& a, Index rows) {
    Reals result;
    for (Index i = 0; i < rows; ++i) {
      for (Index at = i; at < std::ssize(a); at += rows) result.push_back(a[at]);
    }
    return result;
  };
  for (const Call& call :
       {e02gaf({{1, 0, 0}, {1, 1, 1}, {1, 2, 4}, {1, 4, 5}}), e02gcf(three_points)}) {
    const Call by_rows = in_c(call).with("order", Nag_RowMajor);
    EXPECT_EQ(done(by_rows.with("a", transposed(call["a"], call.count("lda"))))["x"],
              done(call)["x"]);
  }
  const Call fit = e02agf(Random(1).series(9), {{0}, {0}, {1}, 0, 1}, 3);
  EXPECT_EQ(done(in_c(fit).with("order", Nag_RowMajor))["a"], transposed(done(fit)["a"], 4));
}

class Monitored : public testing::Test {
 protected:
  static Call problem() {
    Random random(1);
    Rows rows;
    for (int i = 0; i < 60; ++i) rows.push_back(random.uniforms(6, -1, 1));
    return e02gbf(rows, {{1, 1, 1, 1, 1, 2}});
  }
  void TearDown() override { set_monitor(nullptr); }
};

TEST_F(Monitored, ReportsAsAskedAndMayCallTheLibrary) {
  const Call quiet = done(problem());
  std::vector<Index> steps;
  Reals last;
  const Monitor monitor = [&](const Reals& x, Index niter, Index /*k*/, double /*el1n*/) {
    EXPECT_EQ(std::fegetround(), FE_UPWARD);
    steps.push_back(niter);
    last = x;
    done(e02gbf(three_points, {}).with("iprint", -1));
  };
  set_monitor(&monitor);
  const Call loud = problem().with("iprint", 2);
  for (const Call& call : in_single(std::vector{loud})) {
    std::fesetround(FE_UPWARD);
    const Call single = done(call);
    std::fesetround(FE_TONEAREST);
    EXPECT_EQ(last, single["x"]);
  }
  steps.clear();
  std::fesetround(FE_UPWARD);
  const Call reported = done(loud);
  std::fesetround(FE_TONEAREST);
  EXPECT_EQ(reported["x"], quiet["x"]);
  EXPECT_EQ(last, quiet["x"]);
  EXPECT_EQ(std::ssize(steps), steps.back() / 2 + 1);
  EXPECT_EQ(steps.at(1), 4);
}

TEST_F(Monitored, MayThrow) {
  const Monitor monitor = [](const Reals&, Index, Index, double) {
    throw std::range_error("stop");
  };
  set_monitor(&monitor);
  EXPECT_THROW(problem().with("iprint", 1).run(), std::range_error);
}

TEST_F(Monitored, CarriesOnFromWhereItStopped) {
  Call call = problem().with("mxs", 1);
  int calls = 1;
  while (call.run() == 2 && calls < 50) ++calls;
  EXPECT_GT(calls, 5);
  EXPECT_LT(largest_difference(call["x"], done(problem())["x"]), 1e-14);
}

}  // namespace
}  // namespace knotwork::test
