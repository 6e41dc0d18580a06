// A refusal says so when its values look like numbers of another size, and otherwise does not.
#include <gtest/gtest.h>

#include <algorithm>

#include <bit>

#include "nag.h"
#include "support/calls.h"

namespace knotwork::test {
namespace {

using namespace fortran;

bool says(Call call, const char* words) {
  EXPECT_NE(call.run(), 0);
  return call.message().find(words) != std::string::npos;
}

double two_floats(float low, float high) { return std::bit_cast<double>(std::array{low, high}); }

TEST(Sizes, TwoFloatsAreNoticed) {
  for (const Reals& x : {Reals{two_floats(50, 0), 0, 1, 2},
                         {two_floats(2, 3), 0, 1, 2},
                         {two_floats(0.31F, 0.29F), two_floats(0.27F, 0.23F), 1, 2},
                         {two_floats(5.1e6F, 5.2e6F), 0, 1, 2}}) {
    EXPECT_TRUE(says(e01baf({x, x, {}}), "link libknotwork_single")) << x[0];
  }
}

TEST(Sizes, TrueDoublesAreNotMistakenForThem) {
  Random random(1);
  int alarms = 0;
  for (int trial = 0; trial < 1000; ++trial) {
    Reals x = random.ascending(4, 0.1, std::pow(10, trial % 12));
    if (trial % 2 == 0) x = {0, 1e9, 1e-3 * trial, 0.1 * trial + 1};
    std::ranges::reverse(x);
    alarms += static_cast<int>(says(e01baf({x, x, {}}), "4-byte"));
  }
  EXPECT_EQ(alarms, 0);
}

TEST(Sizes, IntegersOfTheOtherWidthAreNoticed) {
  const Series data = Random(2).series(8);
  EXPECT_FALSE(says(e01baf(data).with("m", 3), "-bit"));
  if (sizeof(Integer) == 8) {
    EXPECT_TRUE(says(e01baf(data).with("m", 8 + 0x1p32 * 12), "link libknotwork (lp64)"));
    EXPECT_TRUE(says(m01zaf({2 + 0x1p32, 3, 1}), "link libknotwork (lp64)"));
  } else {
    EXPECT_TRUE(says(m01zaf({2, 0, 1}), "link libknotwork64"));
  }
}

}  // namespace
}  // namespace knotwork::test
