// What is peculiar to the C functions: NagError, and who owns memory.
#include <gtest/gtest.h>

#include <cstring>
#include <stdexcept>

#include "nag.h"
#include "support/calls.h"

namespace knotwork::test {
namespace {

using namespace fortran;

class CInterface : public testing::Test {
 protected:
  CInterface() {
    INIT_FAIL(fail);
    std::memset(&spline, 0x5a, sizeof spline);  // stack rubbish
    std::memset(&comm, 0x5a, sizeof comm);
  }

  void smooth_grid(Nag_Start start, double s, Integer cap) {
    e02dcc(start, 20, grid.x.data(), 20, grid.y.data(), grid.f.data(), s, cap, cap, &fp, &comm,
           &spline, &fail);
  }
  void smooth_points(Nag_Start start, double s, Integer cap) {
    e02ddc(start, 300, data.x.data(), data.y.data(), data.f.data(), data.w.data(), s, cap, cap, &fp,
           &rank, &state, &spline, &fail);
  }
  void interpolate(Integer mx, NagError* outcome) {
    nag_2d_spline_interpolant(mx, 20, grid.x.data(), grid.y.data(), grid.f.data(), &spline,
                              outcome);
  }
  void release() {
    NAG_FREE(spline.lamda);
    NAG_FREE(spline.mu);
    NAG_FREE(spline.c);
  }
  [[nodiscard]] Reals coefficients() const {
    return {spline.c, spline.c + Index{spline.nx - 4} * (spline.ny - 4)};
  }

  Grid grid = Random(1).grid(20, 20, franke, 0.01);
  Scattered data = Random(2).scattered(300, franke, 0.01);
  Nag_2dSpline spline = {};
  Nag_Comm comm = {};
  NagError fail = {};
  double fp = 0;
  double state = 0;
  Integer rank = 0;
};

TEST_F(CInterface, AMessageHasTheDocumentedShapeAndSuccessClearsIt) {
  grid.x[2] = grid.x[1] = 0.03125;
  const Nag_2dSpline before = spline;
  interpolate(20, &fail);
  EXPECT_EQ(fail.code, NE_NOT_STRICTLY_INCREASING);
  EXPECT_STREQ(fail.message,
               "NE_NOT_STRICTLY_INCREASING:\n"
               "  x[2] = 0.03125 follows x[1] = 0.03125, but x must increase strictly.");
  EXPECT_EQ(spline.c, before.c);

  grid.x[2] = 0.1;
  interpolate(20, &fail);
  EXPECT_EQ(fail.code, NE_NOERROR);
  EXPECT_TRUE(std::string(fail.message).starts_with("NE_NOERROR:\n   "));
  release();
  EXPECT_EQ(spline.c, nullptr);
  release();
}

TEST_F(CInterface, PrintReportsAndReturns) {
  SET_FAIL(fail);
  testing::internal::CaptureStderr();
  interpolate(3, &fail);
  EXPECT_EQ(testing::internal::GetCapturedStderr(),
            "Error in e01dac:\nNE_INT_ARG_LT:\n  mx = 3, but it must be at least 4.\n");
}

TEST_F(CInterface, TheDefaultEndsTheProgramOnAnErrorOnly) {
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  EXPECT_EXIT(interpolate(3, NAGERR_DEFAULT), testing::ExitedWithCode(EXIT_FAILURE), "mx = 3");
  interpolate(20, NAGERR_DEFAULT);
  EXPECT_EQ(spline.nx, 24);
  release();
}

void throwing_handler(const char* message, int code, const char* function) {
  if (code != NE_NOERROR) throw std::runtime_error(std::string(function) + " " + message);
}

void old_handler(char* /*message*/, int code, char* /*function*/) {
  throw std::range_error(std::to_string(code));
}

TEST_F(CInterface, AHandlerOfEitherTypeIsCalledAndMayThrow) {
  fail.handler = throwing_handler;
  try {
    interpolate(3, &fail);
    FAIL();
  } catch (const std::runtime_error& error) {
    EXPECT_TRUE(std::string(error.what()).starts_with("e01dac NE_INT_ARG_LT:"));
  }
  fail.handler = old_handler;
  EXPECT_THROW(interpolate(20, &fail), std::range_error);  // on success too
  release();
}

TEST_F(CInterface, NullPointersAndBadEnumeratorsAreRefused) {
  e01dac(20, 20, grid.x.data(), nullptr, grid.f.data(), &spline, &fail);
  EXPECT_STREQ(fail.message, "NE_BAD_PARAM:\n  y is a null pointer, but it must not be.");
  e02dec(1, &fp, &fp, &fp, nullptr, &fail);
  EXPECT_EQ(fail.code, NE_BAD_PARAM);
  smooth_grid(Nag_Hot, 1, 12);
  EXPECT_EQ(fail.code, NE_BAD_PARAM);
}

TEST_F(CInterface, AWarmStartNeedsAColdOneOfTheSameFunction) {
  smooth_grid(Nag_Warm, 1, 12);
  EXPECT_EQ(fail.code, NE_ENUMTYPE_WARM);
  smooth_points(Nag_Warm, 1, 12);
  EXPECT_EQ(fail.code, NE_ENUMTYPE_WARM);
  smooth_points(Nag_Cold, 1, 12);
  smooth_grid(Nag_Warm, 1, 12);
  EXPECT_EQ(fail.code, NE_ENUMTYPE_WARM);
  release();
  smooth_points(Nag_Warm, 1, 12);
  EXPECT_EQ(fail.code, NE_ENUMTYPE_WARM);
}

TEST_F(CInterface, AWarmGridStartReusesItsBlocksAndMatchesFortran) {
  smooth_grid(Nag_Cold, 0.5, 24);
  const double* const block = spline.c;
  EXPECT_EQ(spline.c[20 * 20 - 1], 0);
  smooth_grid(Nag_Warm, 0.05, 24);
  EXPECT_EQ(spline.c, block);
  const Call twin = done(done(e02dcf(grid, 0.5, {24, 24})).with("start", "W").with("s", 0.05));
  EXPECT_EQ(coefficients(), spline_of(twin).c);
  release();
  NAG_FREE(comm.nag_w);
  NAG_FREE(comm.nag_iw);
}

TEST_F(CInterface, AWarmStartMayRaiseTheCaps) {
  smooth_points(Nag_Cold, 0.04, 10);
  ASSERT_EQ(fail.code, NE_NUM_KNOTS_2D_GT_SCAT);
  smooth_points(Nag_Warm, 0.04, 30);
  EXPECT_EQ(fail.code, NE_NOERROR);
  EXPECT_NEAR(fp, 0.04, 4e-5);
  EXPECT_EQ(spline.c[26 * 26 - 1], 0);
  release();
}

TEST_F(CInterface, AColdStartNeverFreesWhatItFinds) {
  smooth_points(Nag_Cold, 1, 12);
  const Nag_2dSpline earlier = spline;
  const Reals kept = coefficients();
  smooth_points(Nag_Cold, 0.5, 12);
  release();
  spline = earlier;
  EXPECT_EQ(coefficients(), kept);
  release();
}

TEST(CMacros, HaveTheirDocumentedValues) {
  EXPECT_EQ(X02AJC, std::ldexp(1, -53));
  EXPECT_EQ(nag_machine_precision, x02ajf_());
  EXPECT_EQ(SIGN(2, 0), -2);
  EXPECT_EQ(ROUND(-1.4), -1);
  auto* rows = NAG_ALLOC(2, double*);
  rows[1] = static_cast<double*>(x04bjc(8));
  NAG_FREE(rows[1]);
  EXPECT_EQ(rows[1], nullptr);
  std::free(static_cast<void*>(rows));
}

}  // namespace
}  // namespace knotwork::test
