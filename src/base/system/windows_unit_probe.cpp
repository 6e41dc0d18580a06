// On Windows, gfortran's runtime leaves no sign that a thread is within an I/O statement. So
// another thread tries to flush the unit, which needs its lock. If that thread is still waiting
// after a second, the lock is taken to be ours, and the thread ends when the statement does.
#include <atomic>
#include <chrono>
#include <mutex>

#include "base/system/system.h"

namespace knotwork::system {
namespace {

using namespace std::chrono_literals;

struct UnitProbe {
  int unit = 0;
  void (*flush)(int) = nullptr;
  std::atomic<bool> is_waiting = false;

  [[nodiscard]] bool gets_through(std::chrono::milliseconds patience) const {
    const auto deadline = std::chrono::steady_clock::now() + patience;
    while (is_waiting && std::chrono::steady_clock::now() < deadline)
      std::this_thread::sleep_for(50us);
    return !is_waiting;
  }

  static void attempt(void* self) {
    auto& probe = *static_cast<UnitProbe*>(self);
    flush_program_output(probe.unit);  // a DLL and its program have units of their own
    probe.flush(probe.unit);
    probe.is_waiting = false;
  }
};

}  // namespace

bool may_hold_unit(int unit, void (*flush)(int)) {
  static UnitProbe probe;
  static std::mutex one_at_a_time;
  const std::scoped_lock lock(one_at_a_time);

  // An earlier attempt may have been freed only just now, so it is given time to wake.
  if (!probe.gets_through(100ms)) return true;
  probe.unit = unit;
  probe.flush = flush;
  probe.is_waiting = true;
  std::thread thread = start_thread(UnitProbe::attempt, &probe);
  if (!thread.joinable()) {
    probe.is_waiting = false;
    return true;
  }
  thread.detach();
  return !probe.gets_through(1s);
}

}  // namespace knotwork::system
