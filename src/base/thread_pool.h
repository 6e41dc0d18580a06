// The library's own threads. An OpenMP runtime would be state shared with the program, and a second
// runtime breaks the first.
#pragma once

#include "base/function_ref.h"

namespace knotwork {

/// Calls `work(0)` on this thread, and offers `work(1)` to `work(helpers)` to the pool until that
/// call returns. Then waits for those that were taken up. Any number may never be: the pool may be
/// busy, short of threads or slow to wake. `work` must not throw.
void run_with_helpers(int helpers, FunctionRef<void(int worker)> work);

}  // namespace knotwork
