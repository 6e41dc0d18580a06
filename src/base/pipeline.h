// Tasks that sweep through the same positions in order, in parallel. None may overtake an earlier
// one.
#pragma once

#include <array>
#include <limits>
#include <vector>

#include "base/parallel.h"
#include "base/waiting.h"

namespace knotwork {

class Pipeline {
 public:
  explicit Pipeline(Index tasks) : positions_(tasks) {}

  /// Calls `body(task, worker)` for each task, as parallel_for does. It must not throw.
  void run(int threads, FunctionRef<void(Index, int)> body);

  /// Says that a task has finished with every position before this one.
  void pass(Index task, Index position) {
    positions_[task].passed.store(position, std::memory_order_release);
  }

  /// Waits until all earlier tasks have finished with every position before `position`, and returns
  /// how far they have got.
  Index await_leader(Index task, Index position);

 private:
  static constexpr Index finished = std::numeric_limits<Index>::max();

  struct Position {
    std::atomic<Index> passed = 0;
    std::array<char, 120> keep_apart = {};  ///< Processors fetch cache lines in pairs.
  };

  std::vector<Position> positions_;
  std::atomic<Index> stalls_ = 0;
  Sleepers followers_;
};

}  // namespace knotwork
