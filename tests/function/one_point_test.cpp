// The quick paths to one point must be taken, and neither they nor their hints may change any bit.
#include <gtest/gtest.h>

#include <thread>
#include <utility>

#include "function/hermite/hermite_point.h"
#include "function/polynomial/series.h"
#include "function/spline/curve.h"
#include "function/spline/evaluate_points.h"
#include "linalg/scans.h"
#include "nag.h"
#include "support/calls.h"

#ifdef __x86_64__
#include <xmmintrin.h>
#endif

namespace knotwork::test {
namespace {

using namespace fortran;

Reals clamped_knots(Random& random, Index interior) {
  Reals knots = random.ascending(interior, 0.01, 0.99);
  knots[interior / 2] = knots[interior / 2 + 1];
  knots.insert(knots.begin(), 4, 0);
  knots.insert(knots.end(), 4, 1);
  return knots;
}

/// The value and three derivatives, by a plain bisection and the kernel for batches.
std::array<double, 4> by_the_batch_kernel(const CurveView& curve, double x, Side side) {
  const auto interval = static_cast<ShortIndex>(curve.locate(x, side));
  std::array<double, 4> values = {};
  kernels::active().evaluate_spline(curve.knots.t.data(), curve.coefficients.data(),
                                    {&x, &interval, 1}, {values.data(), 1, 3});
  return values;
}

/// Each point is evaluated several times, so that the later calls meet the hint.
void expect_as_in_a_batch(const Reals& knots, const Reals& c, const Reals& points) {
  const CurveView curve = {{knots, 3}, c};
  const auto count = static_cast<Integer>(knots.size());
  for (const double x : points) {
    for (const Integer left : {1, 2}) {
      std::array<double, 4> found = {};
      Integer ifail = 1;
      e02bbf_(&count, knots.data(), c.data(), &x, found.data(), &ifail);
      const double value = by_the_batch_kernel(curve, x, Side::right)[0];
      ASSERT_EQ(ifail == 0, std::isfinite(value)) << x;
      EXPECT_TRUE(ifail != 0 || found[0] == value) << x;
      ifail = 1;
      e02bcf_(&count, knots.data(), c.data(), &x, &left, found.data(), &ifail);
      const auto values = by_the_batch_kernel(curve, x, left == 1 ? Side::left : Side::right);
      ASSERT_EQ(ifail == 0, all_finite(values)) << x;
      EXPECT_TRUE(ifail != 0 || found == values) << x;
    }
  }
}

/// Every one of the scalar kernels must answer ordinary points, with the bits of the batch kernels.
template <class Stored>
void expect_answers(const kernels::ScalarKernels<Stored>& set) {
  Random random(5);
  const auto stored = [](const Reals& values) {
    return std::vector<Stored>(values.begin(), values.end());
  };
  const std::vector<Stored> knots = stored(clamped_knots(random, 50));
  const std::vector<Stored> c = stored(random.uniforms(54));
  const Reals wide_knots(knots.begin(), knots.end());
  const Reals wide_c(c.begin(), c.end());
  for (const auto& points : {stored(random.uniforms(50)), knots}) {
    for (const Stored x : points) {
      std::array<Stored, 4> found = {};
      for (const Side side : {Side::left, Side::right}) {
        const auto values = by_the_batch_kernel({{wide_knots, 3}, wide_c}, x, side);
        ASSERT_TRUE(set.spline[1](knots.data(), 58, c.data(), x, side == Side::left, found.data()));
        EXPECT_EQ(std::vector(found.begin(), found.end()), stored({values.begin(), values.end()}));
      }
      Stored value = 0;
      ASSERT_TRUE(set.spline[0](knots.data(), 58, c.data(), x, false, &value));
      EXPECT_EQ(value, found[0]);
      ASSERT_TRUE(set.normalised_series(c.data(), 9, x, &value));
      EXPECT_EQ(value, static_cast<Stored>(series_at(wide_c.data(), 9, 1, x)));
      ASSERT_TRUE(set.series(c.data(), 9, 2, -1, 3, x, &value));
      EXPECT_EQ(value, static_cast<Stored>(series_at(wide_c.data(), 9, 2, normalised({-1, 3}, x))));
    }
  }
}

TEST(OnePoint, TheScalarKernelsAnswer) {
  expect_answers(kernels::active().one_point<double>().scalar);
  expect_answers(kernels::active().one_point<float>().scalar);
}

TEST(OnePoint, TheQuietKernelsAnswer) {
  if (std::string_view(kernels::active().name) != "avx512") GTEST_SKIP() << "They need AVX-512.";
  expect_answers(kernels::active().one_point<double>().quiet);
  expect_answers(kernels::active().one_point<float>().quiet);
}

TEST(OnePoint, SurfacesAndMonotoneCubicsTakeTheirQuickPaths) {
  Random random(6);
  const Reals knots = clamped_knots(random, 30);
  const Reals c = random.uniforms(Index{34} * 34);
  const Series data = random.series(30, 0.1);
  for (const double x : random.uniforms(50, data.x.front(), data.x.back())) {
    double value = 0;
    double slope = 0;
    EXPECT_TRUE(try_quick_path({{knots, 3}, {knots, 3}, c}, x / 2, 0.3, &value));
    EXPECT_TRUE(try_quick_path({{knots, 3}, {knots, 3}, c}, x / 2, 0.3, &value, {2, 1}));
    EXPECT_TRUE(try_quick_path<double>(data.x, data.y.data(), c.data(), x, &value, &slope));
  }
}

TEST(OnePoint, HintsChangeNothingEvenIfTheKnotsChangeOrAreOutOfOrder) {
  Random random(1);
  Reals knots(208);
  const Reals c = random.uniforms(204);
  for (int trial = 0; trial < 12; ++trial) {
    const Reals fresh = clamped_knots(random, trial % 3 == 0 ? 200 : 60);
    knots.assign(fresh.begin(), fresh.end());  // at the same address
    for (int k = 0; k < 10 * (trial % 2); ++k) knots[random.integer(4, 60)] = random.uniform();
    for (const Reals& points : {evenly(500), evenly(500, 1, 0), random.uniforms(200), knots}) {
      expect_as_in_a_batch(knots, c, points);
    }
  }
}

TEST(OnePoint, ThreadsMayShareASpline) {
  Random random(2);
  const Reals knots = clamped_knots(random, 100);
  const Reals c = random.uniforms(104);
  std::thread other([&] { expect_as_in_a_batch(knots, c, evenly(5000, 1, 0)); });
  expect_as_in_a_batch(knots, c, evenly(5000));
  other.join();
}

TEST(OnePoint, SeriesAndMonotoneCubicsAreAsInABatch) {
  Random random(3);
  for (Index terms = 1; terms < 9; ++terms) {
    const Reals a = random.uniforms(terms, -1, 1);
    const Reals x = random.uniforms(9, 2, 5);
    Reals batch(x.size());
    evaluate_series(a, {2, 5}, x, batch.data());
    for (std::size_t i = 0; i < x.size(); ++i) {
      EXPECT_EQ(done(e02akf({a, 2, 5}, x[i])).scalar("result"), batch[i]);
      EXPECT_EQ(done(e02aef(a, normalised({2, 5}, x[i]))).scalar("p"), batch[i]);
    }
  }
  for (const Index count : {2, 5, 9, 10, 43}) {
    const Series data = random.series(count, 0.1);
    const Reals d = done(e01bef(data))["d"];
    for (const Reals& x : {random.uniforms(20), data.x}) {
      const Call batch = done(e01bgf(data, d, x));
      for (std::size_t i = 0; i < x.size(); ++i) {
        const Call alone = done(e01bgf(data, d, {x[i]}));
        for (const char* name : {"pf", "pd"}) EXPECT_EQ(alone.scalar(name), batch[name][i]);
      }
    }
  }
}

TEST(OnePoint, SurfacesAreAsInABatchInAnyOrder) {
  Random random(4);
  for (const Index interior : {3, 11, 12, 25, 57, 200}) {
    const Spline spline = {clamped_knots(random, interior), clamped_knots(random, 14),
                           random.uniforms((interior + 4) * 18)};
    for (const Reals& x : {evenly(3 * interior), random.uniforms(30), spline.x_knots}) {
      const Call batch = done(e02def(spline, x, x));
      for (std::size_t i = 0; i < x.size(); ++i)
        EXPECT_EQ(done(e02def(spline, {x[i]}, {x[i]})).scalar("ff"), batch["ff"][i]);
    }
  }
}

TEST(OnePoint, OneBreakOutOfOrderIsFoundAnywhereThoughTheHintIsRight) {
  const Reals ones(48, 1);
  for (const Integer count : {3, 9, 21, 40}) {
    for (Index offset = 0; offset < 8; ++offset) {
      Reals x = evenly(48);
      const double point = (x[offset] + x[offset + 1]) / 2;
      const auto code = [&] {
        const Integer one = 1;
        Integer ifail = 1;
        double value = 0;
        e01bff_(&count, &x[offset], ones.data(), ones.data(), &one, &point, &value, &ifail);
        return ifail;
      };
      for (Index i = offset + 1; i < offset + count; ++i) {
        EXPECT_EQ(code(), 0);
        const double sound = std::exchange(x[i], x[i - 1]);
        EXPECT_EQ(code(), 2) << count << " " << offset << " " << i;
        x[i] = sound;
      }
    }
  }
}

#ifdef __x86_64__
TEST(OnePoint, TheCallersModeNeitherMattersNorChanges) {
  const Reals knots = {0, 0, 0, 0, 1, 1, 1, 1};
  const Integer count = 8;
  const Integer terms = 4;
  const double x = 0.3;
  const auto results_in = [&](unsigned mode, const Reals& c) {
    std::array<double, 2> found = {};
    Integer ifail = 1;
    const unsigned usual = _mm_getcsr();
    _mm_setcsr(mode);
    e02bbf_(&count, knots.data(), c.data(), &x, found.data(), &ifail);
    ifail = 1;
    e02aef_(&terms, c.data(), &x, &found[1], &ifail);
    const unsigned after = _mm_getcsr();
    _mm_setcsr(usual);
    EXPECT_EQ(after, mode);
    return found;
  };
  constexpr unsigned plain = 0x1f80;
  for (const double size : {1.0, 1e-310, 1.7e308, std::numeric_limits<double>::signaling_NaN()}) {
    const Reals c = {size, 0, size, size};
    // Every trap, rounding upward, flushing results to zero, and reading subnormals as zero.
    for (const unsigned mode : {0U, plain | 0x4000, plain | 0x8000, plain | 0x40}) {
      EXPECT_EQ(results_in(mode, c), results_in(plain, c)) << size << " " << mode;
    }
  }
}
#endif

}  // namespace
}  // namespace knotwork::test
