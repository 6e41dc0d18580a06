#pragma once

namespace knotwork {

constexpr int most_threads = 256;

/// How many threads a call from this thread may use, itself included.
int thread_limit();

}  // namespace knotwork
