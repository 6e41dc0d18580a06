#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>

#include "base/pipeline.h"
#include "base/system/system.h"

namespace knotwork::test {
namespace {

TEST(Threads, EveryTaskRunsOnceAndNoWorkerNumberIsShared) {
  for (int round = 0; round < 500; ++round) {
    const int threads = 2 + round % 5;
    std::vector<int> runs(round % 40);
    std::vector<std::atomic<bool>> busy(threads);
    parallel_for(std::ssize(runs), threads, [&](Index task, int worker) {
      EXPECT_FALSE(busy.at(worker).exchange(true));
      parallel_for(1 + task % 3, 2, [&](Index inner, int /*worker*/) {  // the pool is taken
        if (inner == 0) ++runs[task];
      });
      busy[worker] = false;
    });
    EXPECT_EQ(runs, std::vector<int>(runs.size(), 1));
  }
}

// The pauses outlast a follower's spin, so it must sleep and be woken.
TEST(Threads, APipelineKeepsItsOrderWhenLeadersStall) {
  constexpr Index tasks = 60;
  std::vector<Index> visits(20);
  Pipeline pipeline(tasks);
  pipeline.run(4, [&](Index task, int /*worker*/) {
    for (Index place = 0; place < std::ssize(visits); ++place) {
      EXPECT_GT(pipeline.await_leader(task, place + 1), place);
      if (task % 9 == 0 && place == 3) std::this_thread::sleep_for(std::chrono::milliseconds(2));
      EXPECT_EQ(visits[place]++, task);
      pipeline.pass(task, place + 1);
    }
  });
  EXPECT_EQ(visits.back(), tasks);
}

#ifdef __linux__
TEST(Threads, TheQuotaIsTheLeastOfTheEnclosingGroups) {
  std::string root = testing::TempDir() + "quota_XXXXXX";
  ASSERT_NE(mkdtemp(root.data()), nullptr);
  const auto write = [&](const std::string& name, const char* text) {
    std::filesystem::create_directories(std::filesystem::path(root + name).parent_path());
    std::ofstream(root + name) << text;
  };
  EXPECT_EQ(system::processor_quota(root), std::nullopt);

  write("/proc/self/cgroup", "0::/batch/job\n");
  write("/sys/fs/cgroup/batch/job/cpu.max", "max 100000\n");
  EXPECT_EQ(system::processor_quota(root), std::nullopt);
  write("/sys/fs/cgroup/cpu.max", "800000 100000\n");
  write("/sys/fs/cgroup/batch/cpu.max", "250000 100000\n");
  EXPECT_EQ(system::processor_quota(root), 3);

  write("/proc/self/cgroup", "rubbish\n5:cpuset:/other\n4:cpuacct,cpu:/job\n");
  write("/sys/fs/cgroup/cpu/job/cpu.cfs_quota_us", "-1\n");
  write("/sys/fs/cgroup/cpu/job/cpu.cfs_period_us", "100000\n");
  EXPECT_EQ(system::processor_quota(root), std::nullopt);
  write("/sys/fs/cgroup/cpu/job/cpu.cfs_quota_us", "50000\n");
  EXPECT_EQ(system::processor_quota(root), 1);
  std::filesystem::remove_all(root);
}
#endif

#if defined(__SANITIZE_ADDRESS__) || !defined(NDEBUG)
TEST(DebugBuildDeathTest, ChecksTheCoresPreconditions) {
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  EXPECT_DEATH(parallel_for(1, 0, [](Index /*task*/, int /*worker*/) {}), "threads >= 1");
}
#endif

}  // namespace
}  // namespace knotwork::test
