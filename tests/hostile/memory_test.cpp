#include <gtest/gtest.h>

#include "support/calls.h"
#include "support/manual.h"

namespace knotwork::test {
namespace {

using namespace fortran;

/// Makes every `step`th allocation of the call fail in turn.
void starve(const Call& valid, Index step) {
  for (Index failing = 0;; failing += step) {
    SCOPED_TRACE(valid.routine() + ", allocation " + std::to_string(failing));
    Call call = valid;
    const HeapWatch watch(failing);
    const int code = call.run();
    ASSERT_EQ(HeapWatch::use().bytes_left, 0);
    if (!HeapWatch::use().starved) {
      EXPECT_EQ(code, 0);
      return;
    }
    ASSERT_EQ(code, documented_codes(call.routine()).out_of_memory);
    const bool evaluates_grid =
        call.routine().starts_with("e02df") || call.routine().starts_with("e02dh");
    // In a large evaluation, one thread may have written its share before another fails.
    ASSERT_TRUE(!call.wrote_anything() || (evaluates_grid && call.count("mx") > 100));
  }
}

HeapUse heap_use(const Call& call) {
  const HeapWatch watch;
  done(call);
  return HeapWatch::use();
}

TEST(Memory, EachAllocationMayFail) {
  for (const Call& call : small_calls()) starve(call, 1);
}

TEST(Memory, AllocationsMayFailInWorkerThreads) {
  // A thread that cannot be made is no error, so let the pool grow first.
  for (const Call& call : large_calls()) done(call);
  for (const Call& call : large_calls()) starve(call, 1 + heap_use(call).allocations / 25);
}

TEST(Memory, FitsStayWithinTheirBudgets) {
  const Scattered data = Random(1).scattered(400'000, franke, 0.01);
  Scattered disc = {};
  for (Index r = 0; r < data.size(); ++r) {
    if (std::hypot(data.x[r] - 0.5, data.y[r] - 0.5) < 0.5)
      disc.add(data.x[r], data.y[r], data.f[r]);
  }
  for (const Call& fit :
       {e02daf(data, {}, {}), e02daf(data, even_knots(16), even_knots(16)),
        e02daf(data, even_knots(3000), {}), e02daf(disc, even_knots(60), even_knots(60))}) {
    EXPECT_LT(heap_use(fit).peak_bytes, 16 * fit.count("m") + 8 * fit.count("nws"));
  }
  EXPECT_LT(heap_use(e02ddf(data, 45, {40, 40})).peak_bytes, 64 * data.size());

  const Call shepard =
      shepard_fit("e01sgf", Random(2).uniforms(40'000), Random(3).uniforms(20'000));
  EXPECT_LT(heap_use(shepard).peak_bytes, 64 * shepard.count("m"));

  const Scattered cluster = {mapped(data.x, 1e-4), mapped(data.y, 1e-4), data.f, data.w};
  for (const Call& fit : {e02jdf(data, {20, 100, {200, 200}}),
                          e02jdf(cluster, {20, 100, {200, 200}}).with("x", 1, 1).with("y", 1, 1)}) {
    EXPECT_LT(heap_use(fit).peak_bytes, 48 * data.size() + 3 * (8 * fit.count("lcoefs")));
  }
}

}  // namespace
}  // namespace knotwork::test
