// Most Fortran runtimes leave no sign that a thread is within an I/O statement. So another thread
// tries to flush the unit, which needs its lock. If that thread has to wait, the lock is taken to
// be ours, and the thread ends when the statement does.
#include <atomic>
#include <chrono>
#include <mutex>

#include "base/system/system.h"

namespace knotwork::system {
namespace {

using namespace std::chrono_literals;

/// Windows rounds so short a sleep down to nothing.
void nap() {
  std::this_thread::yield();
  std::this_thread::sleep_for(50us);
}

struct UnitProbe {
  int unit = 0;
  void (*flush)(int) = nullptr;
  std::atomic<bool> is_waiting = false;
  std::atomic<bool> has_started = true;

  [[nodiscard]] bool gets_through(std::chrono::milliseconds patience) const {
    while (!has_started) nap();
    const auto deadline = std::chrono::steady_clock::now() + patience;
    while (is_waiting && std::chrono::steady_clock::now() < deadline) nap();
    return !is_waiting;
  }

  static void attempt(void* self) {
    auto& probe = *static_cast<UnitProbe*>(self);
    probe.has_started = true;
    flush_program_output(probe.unit);  // a DLL and its program have units of their own
    probe.flush(probe.unit);
    probe.is_waiting = false;
  }
};

}  // namespace

bool is_unit_locked(int unit, void (*flush)(int)) {
  static UnitProbe probe;
  static std::mutex one_at_a_time;
  const std::scoped_lock lock(one_at_a_time);

  // An earlier attempt may have been freed only just now, so it is given time to wake.
  if (!probe.gets_through(100ms)) return true;
  probe.unit = unit;
  probe.flush = flush;
  probe.is_waiting = true;
  probe.has_started = false;
  std::thread thread = start_thread(UnitProbe::attempt, &probe);
  if (!thread.joinable()) {
    probe.is_waiting = false;
    probe.has_started = true;
    return true;
  }
  // With MinGW's threads, one that is detached as it starts may never run.
  const bool is_free = probe.gets_through(is_windows ? 1s : 100ms);
  if (is_free) {
    thread.join();
  } else {
    thread.detach();
  }
  return !is_free;
}

}  // namespace knotwork::system
