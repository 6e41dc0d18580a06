#include <gtest/gtest.h>

#include <cstdlib>

#include "kernels/kernels.h"

namespace knotwork::test {
namespace {

std::string cap() {
  const char* const variable = std::getenv("KNOTWORK_ISA");
  return variable != nullptr ? variable : "";
}

bool processor_has(const std::string& set) {
#ifdef __x86_64__
  if (set == "avx2") return __builtin_cpu_supports("avx2");
  if (set == "avx512") return __builtin_cpu_supports("avx512vl");
#endif
  return set == "baseline";
}

/// CTest runs the whole suite under each cap. One that the processor lacks must not count as
/// passed.
class CappedRun : public testing::Environment {
  void SetUp() override {
    if (!cap().empty() && !processor_has(cap())) GTEST_SKIP() << "This processor lacks " << cap();
  }
};
const testing::Environment* const capped_run = testing::AddGlobalTestEnvironment(new CappedRun);

TEST(Dispatch, ChoosesTheBestSetThatIsAllowed) {
  std::string best;
  for (const char* const set : {"baseline", "avx2", "avx512"}) {
    if (processor_has(set)) best = set;
  }
  EXPECT_EQ(kernels::active().name, cap().empty() ? best : cap());
}

}  // namespace
}  // namespace knotwork::test
