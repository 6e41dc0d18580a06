#include <gtest/gtest.h>

#include <cstdlib>

#include "kernels/kernels.h"

namespace knotwork::test {
namespace {

// CTest runs the whole suite under each cap. This shows that the cap is obeyed, and that the best
// set it allows is the one under test.
TEST(Dispatch, ChoosesTheBestSetThatIsAllowed) {
  std::string expected = "baseline";
#ifdef __x86_64__
  const char* const variable = std::getenv("KNOTWORK_ISA");
  const std::string cap = variable != nullptr ? variable : "avx512";
  if (cap != "baseline" && __builtin_cpu_supports("avx2")) expected = "avx2";
  if (cap == "avx512" && __builtin_cpu_supports("avx512vl")) expected = "avx512";
#endif
  EXPECT_EQ(kernels::active().name, expected);
}

}  // namespace
}  // namespace knotwork::test
