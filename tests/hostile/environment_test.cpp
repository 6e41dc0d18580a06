// Threads, forks, stacks and floating-point modes.
#include <gtest/gtest.h>

#include <pthread.h>

#ifndef _WIN32
#include <sys/wait.h>
#endif

#include <cfenv>
#include <thread>

#include "base/system/system.h"
#include "base/thread_count.h"
#include "support/calls.h"

#ifdef _OPENMP
#include <omp.h>
#else
// The library follows whatever has these names in the program.
static int threads_wanted = 1;
extern "C" int omp_in_parallel() { return 0; }
extern "C" int omp_get_num_procs() { return 0; }
extern "C" int omp_get_max_threads() { return threads_wanted; }
static void omp_set_num_threads(int count) { threads_wanted = count; }
#endif

namespace knotwork::test {
namespace {

using namespace fortran;

/// 2.5 rounds to 3 only in the upward mode. This asks the unit that does the arithmetic.
bool rounds_upward() {
  volatile double number = 2.5;
  const volatile long rounded = std::lrint(number);
  return rounded == 3;
}

#ifdef _WIN32  // which lacks the first two, and whose fesetenv leaves the traps on
void feenableexcept(int traps) { __builtin_ia32_ldmxcsr(__builtin_ia32_stmxcsr() & ~(traps << 7)); }
int fegetexcept() { return static_cast<int>(~__builtin_ia32_stmxcsr() >> 7 & 0x3f); }
void restore_default_mode() {
  std::fesetround(FE_TONEAREST);
  __builtin_ia32_ldmxcsr(0x1f80);
}
#else
void restore_default_mode() { std::fesetenv(FE_DFL_ENV); }
#endif

class Environment : public testing::Test {
 protected:
  static void SetUpTestSuite() {
    if (!calls.empty()) return;
    calls = large_calls();
    for (const Call& call : small_calls()) calls.push_back(call);
    calls.push_back(
        e02daf(Random(1).scattered(99), {}, {}).with("w", 5, 0).with("f", 5, not_a_number));
    use_threads(1);
    for (const Call& call : calls) serial.push_back(done(call));
    use_threads(2);
  }

  static void use_threads(int count) {
    omp_set_num_threads(count);
    ASSERT_EQ(thread_limit(), system::has_threads ? count : 1);
  }

  /// The routines whose results differ from those of a serial run.
  static std::string differences() {
    std::string names;
    for (std::size_t i = 0; i < calls.size(); ++i) {
      Call call = calls[i];
      if (call.run() != 0 || !call.has_same_bits(serial[i])) names += call.routine() + " ";
    }
    return names;
  }

  static inline std::vector<Call> calls;
  static inline std::vector<Call> serial;
};

TEST_F(Environment, EveryThreadCountGivesTheSameBits) {
  for (const int threads : {7, 3, 2}) {
    use_threads(threads);
    const HeapWatch watch;
    EXPECT_EQ(differences(), "");
    EXPECT_EQ(HeapWatch::use().used_by_helper, system::has_threads);
  }
}

TEST_F(Environment, ManyCallersAtOnceGetTheSameBits) {
  std::vector<std::thread> callers(4);
  for (std::thread& caller : callers) caller = std::thread([] { EXPECT_EQ(differences(), ""); });
  for (std::thread& caller : callers) caller.join();
}

#ifdef _OPENMP
TEST_F(Environment, TheCallersOwnParallelLoopGetsTheSameBits) {
#pragma omp parallel for num_threads(3)
  for (int i = 0; i < 3; ++i) EXPECT_EQ(differences(), "");
}
#endif

#ifndef _WIN32
TEST_F(Environment, AForkedChildDoesNotHang) {
  ASSERT_EQ(differences(), "");
  const pid_t child = fork();
  if (child == 0) {
    alarm(120);
    _exit(differences().empty() ? 0 : 1);
  }
  int status = -1;
  waitpid(child, &status, 0);
  EXPECT_EQ(status, 0);
}
#endif

TEST_F(Environment, AStackOf256KiBIsEnough) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  ASSERT_EQ(pthread_attr_setstacksize(&attributes, std::size_t{256} << 10), 0);
  pthread_t thread = {};
  const auto body = [](void*) -> void* {
    EXPECT_EQ(differences(), "");
    return nullptr;
  };
  ASSERT_EQ(pthread_create(&thread, &attributes, body, nullptr), 0);
  pthread_join(thread, nullptr);
  pthread_attr_destroy(&attributes);
}

TEST_F(Environment, TheCallersModeIsNeitherFeltNorChanged) {
  constexpr int traps = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW;
  for (std::size_t i = 0; i < calls.size(); ++i) {
    Call call = calls[i];
    std::fesetround(FE_UPWARD);
    std::feclearexcept(FE_ALL_EXCEPT);
    feenableexcept(traps);
    const int enabled = fegetexcept();  // some processors cannot trap
    const int code = call.run();

    const bool unchanged =
        std::fetestexcept(FE_ALL_EXCEPT) == 0 && fegetexcept() == enabled && rounds_upward();
    restore_default_mode();
    EXPECT_TRUE(code == 0 && unchanged && call.has_same_bits(serial[i])) << call.routine();
  }
}

}  // namespace
}  // namespace knotwork::test
