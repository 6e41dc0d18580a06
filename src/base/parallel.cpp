#include "base/parallel.h"

#include <algorithm>
#include <atomic>
#include <exception>

#include "base/thread_count.h"
#include "base/thread_pool.h"

namespace knotwork {

int threads_for(Cost job, Index most_parts) {
  const double deserved = std::min(job.nanoseconds / cost::share_of_a_thread.nanoseconds,
                                   static_cast<double>(most_parts));
  return deserved < 2 ? 1 : static_cast<int>(std::min<double>(deserved, thread_limit()));
}

void parallel_for(Index count, int threads, FunctionRef<void(Index, int)> body) {
  assert(threads >= 1);
  if (threads == 1 || count <= 1) {
    for (Index task = 0; task < count; ++task) body(task, 0);
    return;
  }
  std::atomic<Index> next = 0;
  std::atomic<bool> failed = false;
  std::exception_ptr failure;
  run_with_helpers(static_cast<int>(std::min<Index>(threads, count)) - 1, [&](int worker) {
    try {
      for (Index task = next++; task < count; task = next++) body(task, worker);
    } catch (...) {
      next = count;
      if (!failed.exchange(true)) failure = std::current_exception();
    }
  });
  if (failure) std::rethrow_exception(failure);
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
