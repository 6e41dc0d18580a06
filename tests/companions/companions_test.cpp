// What the companions promise of callbacks and streams. The Python scripts here check their
// numbers.
#include <gtest/gtest.h>

#include <algorithm>
#include <cfenv>
#include <csetjmp>
#include <set>
#include <thread>

#include "knotwork.h"
#include "nag.h"
#include "support/records.h"

namespace knotwork::test {
namespace {

using Integrand = double (*)(const double*);

/// Runs `f` through every routine that takes a function of one variable, and returns their codes.
std::array<Integer, 7> through_each(Integrand f, int only = -1) {
  static thread_local Integrand current;
  current = f;
  const double a = -1;
  const double b = 2;
  const double eps = 1e-6;
  const Integer one = 1;
  const Integer lw = 400;
  const Integer liw = 100;
  std::array<double, lw> w;
  std::array<Integer, liw> iw;
  std::array<double, 6> v = {0, 0, a, b, a, 1};
  Integer most = 99;
  std::array<Integer, 7> codes = {1, 1, 1, 1, 1, 1, 1};
  const auto wants = [&](int k) { return only < 0 || only == k; };
  if (wants(0)) d01ahf_(&a, &b, &eps, iw.data(), w.data(), f, &lw, codes.data());
  if (wants(1))
    d01ajf_(f, &a, &b, &eps, &eps, &v[0], &v[1], w.data(), &lw, iw.data(), &liw, &codes[1]);
  if (wants(2))
    d01akf_(f, &a, &b, &eps, &eps, &v[0], &v[1], w.data(), &lw, iw.data(), &liw, &codes[2]);
  if (wants(3))
    d01amf_(f, &a, &one, &eps, &eps, &v[0], &v[1], w.data(), &lw, iw.data(), &liw, &codes[3]);
  if (wants(4)) c05adf_(&a, &b, &eps, &eps, f, &v[0], &codes[4]);
  v[0] = v[1] = 0;
  if (wants(5))
    e04abf_([](const double* x, double* value) { *value = current(x); }, &v[0], &v[1], &v[2], &v[3],
            &most, &w[0], &w[1], &codes[5]);
  w[2] = eps;
  if (wants(6)) {
    d02bbf_(
        &v[4], &b, &one, &v[5], &w[2], &one,
        [](const double* x, const double* /*y*/, double* slope) { *slope = current(x); },
        [](double* xsol, const double* /*y*/) { *xsol += 1; }, w.data(), &codes[6]);
  }
  return codes;
}

double odd_bump(const double* x) { return *x / (1 + *x * *x * *x * *x); }

TEST(Companions, CallbacksRunInTheCallersModeOnItsThread) {
  static const std::thread::id caller = std::this_thread::get_id();
  static int strays = 0;
  std::fesetround(FE_UPWARD);
  std::feclearexcept(FE_ALL_EXCEPT);
  const auto codes = through_each([](const double* x) {
    const volatile double half = 0.5;
    strays += static_cast<int>(std::lrint(half) != 1 || std::this_thread::get_id() != caller);
    const volatile double zero = 0;
    [[maybe_unused]] const volatile double infinite = 1 / zero;
    return odd_bump(x);
  });
  const int flags = std::fetestexcept(FE_DIVBYZERO | FE_INVALID | FE_OVERFLOW);
  const volatile double half = 0.5;
  const volatile long rounded = std::lrint(half);
  std::fesetround(FE_TONEAREST);
  EXPECT_EQ(codes, (std::array<Integer, 7>{}));
  EXPECT_EQ(std::tuple(strays, flags, +rounded), std::tuple(0, FE_DIVBYZERO, 1L));
}

TEST(Companions, CallbacksMayThrowJumpOrReturnNaN) {
  static std::jmp_buf back;
  static int k;
  for (k = 0; k < 7; ++k) {
    EXPECT_THROW(through_each([](const double*) -> double { throw std::bad_alloc(); }, k),
                 std::bad_alloc);
    EXPECT_THROW(through_each([](const double*) -> double { throw std::range_error(""); }, k),
                 std::range_error);
    if (setjmp(back) == 0) {
      through_each([](const double*) -> double { std::longjmp(back, 1); }, k);
      ADD_FAILURE() << k;
    }
  }
  EXPECT_EQ(through_each([](const double*) { return not_a_number; }),
            (std::array<Integer, 7>{2, 3, 3, 3, 3, 2, 3}));
  EXPECT_EQ(through_each(odd_bump), (std::array<Integer, 7>{}));
}

double integral_to(Integrand f, double b) {
  const double zero = 0;
  const double eps = 1e-11;
  const Integer lw = 400;
  const Integer liw = 100;
  std::array<double, lw> w;
  std::array<Integer, liw> iw;
  double result = 0;
  double error = 0;
  Integer ifail = 0;
  d01ajf_(f, &zero, &b, &zero, &eps, &result, &error, w.data(), &lw, iw.data(), &liw, &ifail);
  return result;
}

TEST(Companions, IntegralsNestAndCallTheLibrary) {
  const auto inner = [](const double* x) {
    return integral_to(
               [](const double* t) {
                 Integer ifail = 0;
                 return s17aff_(t, &ifail);
               },
               *x) +
           s17aec(*x, NAGERR_DEFAULT);  // the integral of J1 is 1 - J0
  };
  EXPECT_NEAR(integral_to(inner, 3), 3, 1e-12);
}

struct Seeded {
  Seeded(Integer genid, Integer subid, std::vector<Integer> seeds) {
    const auto count = static_cast<Integer>(seeds.size());
    Integer length = 0;
    g05kff_(&genid, &subid, seeds.data(), &count, nullptr, &length, &code);
    state.resize(std::max<Integer>(length, 1));
    if (code == 0)
      g05kff_(&genid, &subid, seeds.data(), &count, state.data(), &length, &(code = 1));
  }
  Reals next(Integer n) {
    Reals x(std::max<Integer>(n, 0));
    g05saf_(&n, state.data(), x.data(), &(code = 1));
    return x;
  }

  std::vector<Integer> state;
  Integer code = 1;
};

TEST(Companions, TheKnownStreams) {
  EXPECT_LT(largest_difference(Seeded(2, 0, {32958}).next(3), {0.69857355, 0.17413885, 0.62929475}),
            5e-8);
  EXPECT_LT(largest_difference(Seeded(2, 53, {32958, 39838, 881818, 45812}).next(3),
                               {0.59127345, 0.57664915, 0.54314025}),
            5e-8);
  const Integer seed = 0;
  g05cbf_(&seed);
  for (const double value : {0.7951, 0.2257, 0.3713}) EXPECT_NEAR(g05caf_(nullptr), value, 5e-5);
  const std::array ends = {3.0, 1.0};
  EXPECT_NEAR(g05daf_(&ends[0], &ends[1]), 3 - 2 * 0.2250, 1e-4);
  g05ccf_();
  const double first = g05caf_(nullptr);
  g05cbf_(&seed);
  EXPECT_NE(g05caf_(nullptr), first);
}

/// Kolmogorov's statistic, which a sound stream keeps under 1.95 in all but one trial in a
/// thousand.
double distance_from_uniform(Reals x) {
  std::ranges::sort(x);
  const auto n = static_cast<double>(x.size());
  double largest = 0;
  for (std::size_t i = 0; i < x.size(); ++i)
    largest = std::max(largest, std::abs(x[i] - (i + 0.5) / n));
  return largest * std::sqrt(n);
}

TEST(Companions, EveryStreamIsSoundAndTheLogSaysWhichAreNotNags) {
  std::set<double> firsts;
  int warnings = 0;
  knotwork_set_callback(
      [](const knotwork_record* /*record*/, void* count) { ++*static_cast<int*>(count); },
      &warnings, KNOTWORK_WARNING);
  for (Integer genid = 1; genid <= 6; ++genid) {
    for (const Integer seed : {1, 2}) {
      Seeded stream(genid, 1, {seed});
      const Reals x = stream.next(20'000);
      Reals pairs;  // the larger of two independent values has a uniform square
      for (std::size_t i = 0; i < x.size(); i += 2)
        pairs.push_back(std::pow(std::max(x[i], x[i + 1]), 2));
      EXPECT_LT(std::max(distance_from_uniform(x), distance_from_uniform(pairs)), 1.95) << genid;
      firsts.insert(x[0]);
    }
    EXPECT_EQ(warnings, 2 * (genid - 1));
  }
  knotwork_set_callback(nullptr, nullptr, 0);
  EXPECT_EQ(firsts.size(), 12);

  const Integer seed = 5;
  const std::array normal = {3.0, -2.0, 0.0};
  g05cbf_(&seed);
  Reals tails(20'000);
  for (double& tail : tails) tail = s15abc((g05ddf_(&normal[0], &normal[1]) - 3) / 2);
  EXPECT_LT(distance_from_uniform(tails), 1.95);
  EXPECT_EQ(g05ddf_(&normal[0], &normal[2]), 3);
}

TEST(Companions, BadSeedsAndStatesAreRefused) {
  EXPECT_EQ(Seeded(7, 0, {1}).code, 1);
  EXPECT_EQ(Seeded(1, 0, {-1}).code, 3);
  EXPECT_EQ(Seeded(1, 0, {}).code, 4);
  for (int damaged = 0; damaged < 7; ++damaged) {
    Seeded stream(3, 0, {1});
    ++stream.state[damaged];
    EXPECT_EQ(stream.next(1), Reals{0});
    EXPECT_EQ(stream.code, 2);
  }
}

TEST(Stored, StreamsOfFormat1) {
  const Records stored("promises/stream_1.txt");
  for (const std::string kind : {"basic", "set_53", "set_273", "other"}) {
    Seeded stream(1, 0, {1});
    const Reals state = stored[kind + "_state"];
    stream.state.assign(state.begin(), state.end());
    EXPECT_EQ(stream.next(3), stored[kind + "_values"]);
  }
}

TEST(Companions, HelpersForC) {
  const std::array x = {2.0, 9.0, -1.0, 9.0, -1.0};
  Integer k = 0;
  double r = 0;
  f16jnc(5, x.data(), 1, &k, &r, NAGERR_DEFAULT);
  EXPECT_EQ(std::pair(k, r), std::pair(Integer{1}, 9.0));
  f16jpc(3, x.data(), 2, &k, &r, NAGERR_DEFAULT);
  EXPECT_EQ(std::pair(k, r), std::pair(Integer{1}, -1.0));
  NagError fail;
  INIT_FAIL(fail);
  f16jpc(3, x.data(), 0, &k, &r, &fail);
  EXPECT_EQ(fail.code, NE_INT);
  EXPECT_EQ(x04nac("Nag_ColMajor"), Nag_ColMajor);
  EXPECT_EQ(x04nac("Nag_Nothing"), -1);
  EXPECT_STREQ(x04nbc(0), "Nag_FALSE");
  EXPECT_EQ(x04nbc(-5), nullptr);
  EXPECT_GT(x05baf_(), 0);
}

}  // namespace
}  // namespace knotwork::test
