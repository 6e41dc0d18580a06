// All of the library's threading. Callers cut their work into tasks whose results do not depend on
// which thread runs them, so every thread count gives the same bits.
#pragma once

#include <limits>

#include "base/costs.h"
#include "base/function_ref.h"
#include "base/index.h"

namespace knotwork {

/// How many threads a job deserves, if it can be cut into this many parts. It may get fewer.
int threads_for(Cost job, Index most_parts = std::numeric_limits<Index>::max());

/// Elements to leave between arrays that different threads update. Prefetchers work within a page,
/// and would pull one thread's data away from another.
template <class T>
constexpr Index thread_gap(int threads) {
  return threads > 1 ? 4096 / sizeof(T) : 0;
}

/// Calls `body(task, worker)` for each task in [0, count), with worker in [0, threads). The first
/// exception is rethrown here.
void parallel_for(Index count, int threads, FunctionRef<void(Index, int)> body);

/// Cuts [0, count) into one range per thread. Only for work that is independent element by element.
void parallel_ranges(Index count, int threads, FunctionRef<void(Range)> body);

/// The same, and returns whether every call of `body` returned true.
bool parallel_all(Index count, int threads, FunctionRef<bool(Range)> body);

}  // namespace knotwork
