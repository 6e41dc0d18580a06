#include <gtest/gtest.h>

#include "support/calls.h"

namespace knotwork::test {
namespace {

using namespace fortran;

TEST(TriangleCodes, BadNodesAreNamed) {
  const Scattered square = {{0, 1, 1, 0, 1}, {0, 0, 1, 1, 0}, Reals(5, 1), {}};
  const Scattered line = {{0, 1, 2, 3}, {0, 2, 4, 6}, Reals(4, 1), {}};
  for (const auto make : {e01eaf, e01saf}) {
    expect_refusal(make(square), 3, "X(2) = 1 and Y(2) = 0 are the same node as X(5) = 1");
    expect_refusal(make(line), 2, "All 4 nodes lie on one line");
    expect_refusal(make(line).with("x", 3, 1).with("y", 3, 2), 3, "X(2) = 1");
    expect_refusal(make(line).with("y", 1, not_a_number), 3, "Y(2)");
    expect_refusal(make({{0, 1}, {0, 1}, {0, 0}, {}}), 1, "at least 3");
  }
}

TEST(TriangleCodes, AnyDamageToTriangEndsInOrder) {
  Random random(1);
  const Scattered data = random.scattered(30);
  const Call fit = done(e01saf(data));
  int refused = 0;
  for (int trial = 0; trial < 1500; ++trial) {
    Reals triang = fit["triang"];
    for (int k = 0; k <= trial % 40; ++k) {
      triang[random.integer(0, 209)] =
          static_cast<double>(random.integer(-1, trial % 3 == 0 ? 190 : 30));
    }
    Call call =
        e01sbf(fit, random.uniform(-0.2, 1.2), random.uniform(-0.2, 1.2)).with("triang", triang);
    const int code = call.run();
    refused += static_cast<int>(code == 2);
    EXPECT_TRUE(code == 2 ? !call.wrote_anything() : std::isfinite(call.scalar("pf")));
  }
  EXPECT_GT(refused, 300);
}

}  // namespace
}  // namespace knotwork::test
