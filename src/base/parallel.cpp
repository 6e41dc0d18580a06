#include "base/parallel.h"

#include <algorithm>
#include <atomic>

#ifdef _OPENMP
#include <omp.h>
#include <pthread.h>

#include <exception>

#include "base/float_mode.h"
#endif

namespace knotwork {

#ifdef _OPENMP
namespace {

// Waking a sleeping thread takes tens of microseconds.
constexpr double least_nanoseconds_per_thread = 50'000;

// A forked child inherits libgomp's record of its threads but not the threads, and would wait for
// them for ever. The caller may have started them, so every child stays serial.
std::atomic<bool> forked = false;
const bool watching_forks = pthread_atfork(nullptr, nullptr, [] { forked = true; }) == 0;

void run_team(Index count, int threads, FunctionRef<void(Index, int)> body) {
  std::atomic<Index> next = 0;
  std::atomic<bool> failed = false;
  std::exception_ptr failure;

  // New threads inherit our floating-point mode, and later serve the caller's own regions.
  const FloatMode ours = FloatMode::current();
  DefaultFloatScope::callers_mode().install();
#pragma omp parallel num_threads(threads)
  {
    const DefaultFloatScope scope;
    try {
      for (Index task = next++; task < count; task = next++) body(task, omp_get_thread_num());
    } catch (...) {
      next = count;
      if (!failed.exchange(true)) failure = std::current_exception();
    }
  }
  ours.install();
  if (failure) std::rethrow_exception(failure);
}

}  // namespace

int threads_for(double nanoseconds) {
  const double deserved = nanoseconds / least_nanoseconds_per_thread;
  if (deserved < 2 || !watching_forks || forked || omp_in_parallel() != 0) return 1;
  return static_cast<int>(std::min<double>(deserved, omp_get_max_threads()));
}
#else
int threads_for(double /*nanoseconds*/) { return 1; }
#endif

void parallel_for(Index count, [[maybe_unused]] int threads, FunctionRef<void(Index, int)> body) {
#ifdef _OPENMP
  if (threads > 1 && count > 1) {
    run_team(count, threads, body);
    return;
  }
#endif
  for (Index task = 0; task < count; ++task) body(task, 0);
}

void parallel_ranges(Index count, int threads, FunctionRef<void(Range)> body) {
  parallel_for(threads, threads, [&](Index part, int /*worker*/) {
    const Range range = share(count, threads, part);
    if (range.size() > 0) body(range);
  });
}

bool parallel_all(Index count, int threads, FunctionRef<bool(Range)> body) {
  if (threads == 1) return body({0, count});
  std::atomic<bool> all = true;
  parallel_ranges(count, threads, [&](Range range) {
    if (!body(range)) all = false;
  });
  return all;
}

}  // namespace knotwork
