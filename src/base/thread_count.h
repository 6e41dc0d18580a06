#pragma once

namespace knotwork {

constexpr int most_threads = 256;

/// How many threads a call from this thread may use, itself included.
int thread_limit();

/// Overrides the environment and the program's OpenMP runtime, unless the count is below 1.
void set_thread_limit(int count);

}  // namespace knotwork
