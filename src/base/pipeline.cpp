#include "base/pipeline.h"

namespace knotwork {

// Tasks begin in order, so a leader has always begun. If it keeps losing its processor, the threads
// would only take turns to sleep, and all but one of them leave.
void Pipeline::run(int threads, FunctionRef<void(Index, int)> body) {
  constexpr Index tasks_per_tolerable_stall = 8;
  std::atomic<Index> next = 0;
  parallel_for(threads, threads, [&](Index member, int worker) {
    while (member == 0 || stalls_ <= 1 + next / tasks_per_tolerable_stall) {
      const Index task = next++;
      if (task >= std::ssize(positions_)) return;
      body(task, worker);
      await_leader(task, finished);
      positions_[task].passed = finished;
      followers_.wake();
    }
  });
}

// A sleeper waits for its leader to finish, which spares every step of the leader a waking.
Index Pipeline::await_leader(Index task, Index position) {
  if (task == 0) return finished;
  const std::atomic<Index>& leader = positions_[task - 1].passed;
  // A leader that is still moving has its processor, however far it has to go.
  constexpr std::chrono::microseconds longest_step(150);
  for (Index seen = leader; seen < position; seen = leader) {
    if (spin_until([&] { return leader != seen; }, longest_step, pause_briefly)) continue;
    ++stalls_;
    followers_.sleep_until([&] { return leader == finished; });
  }
  return leader;
}

}  // namespace knotwork
