// The short ways to one point, and their hints, must change no bit of any result.
#include <gtest/gtest.h>

#include <thread>
#include <utility>

#include "function/polynomial/series.h"
#include "function/spline/curve.h"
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

/// Each point twice, so that the second call meets the hint.
void expect_as_the_long_way(const Reals& knots, const Reals& c, const Reals& points) {
  const CurveView curve = {{knots, 3}, c};
  const auto count = static_cast<Integer>(knots.size());
  for (const double x : points) {
    for (const Integer left : {1, 2}) {
      std::array<double, 4> found = {};
      Integer ifail = 1;
      e02bbf_(&count, knots.data(), c.data(), &x, found.data(), &ifail);
      EXPECT_TRUE(ifail != 0 || found[0] == curve.value(x)) << x;
      EXPECT_EQ(ifail == 0, std::isfinite(curve.value(x)));
      ifail = 1;
      e02bcf_(&count, knots.data(), c.data(), &x, &left, found.data(), &ifail);
      EXPECT_TRUE(ifail != 0 || found == curve.derivatives(x, left == 1 ? Side::left : Side::right))
          << x;
    }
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
      expect_as_the_long_way(knots, c, points);
    }
  }
}

TEST(OnePoint, ThreadsMayShareASpline) {
  Random random(2);
  const Reals knots = clamped_knots(random, 100);
  const Reals c = random.uniforms(104);
  std::thread other([&] { expect_as_the_long_way(knots, c, evenly(5000, 1, 0)); });
  expect_as_the_long_way(knots, c, evenly(5000));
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
