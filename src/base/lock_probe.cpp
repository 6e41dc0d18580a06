#include "base/lock_probe.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <chrono>
#include <mutex>

#include "base/system/system.h"

namespace knotwork {
namespace {

using namespace std::chrono_literals;

/// Only for a system that will not say whom a thread is waiting for. An attempt that has
/// used up its time may have been freed just now, so each new question gives it time to wake.
constexpr auto longest_attempt = 1s;
constexpr auto time_to_wake = 100ms;

class Probe {
 public:
  /// An attempt that began before this call proves nothing by getting through. The mutex is not
  /// held between looks, since the thread that blocks the attempt may want to ask too.
  bool gets_through(void (*call)(int), int argument) {
    const auto asked = Clock::now();
    for (long own_attempt = 0;; std::this_thread::sleep_for(50us)) {
      const std::scoped_lock lock(mutex_);
      if (thread_.joinable() && is_done_) thread_.join();
      if (own_attempt != 0 && (own_attempt != attempts_ || !thread_.joinable())) return true;
      if (!thread_.joinable()) {
        if (!start(call, argument)) return false;
        own_attempt = ++attempts_;
      } else if (is_stopped_by_this_thread(asked)) {
        return false;
      }
    }
  }

  /// The thread must not outlive its code, nor meet the runtime as that closes the units.
  void settle() {
    const system::UncancellableScope scope;
    const std::unique_lock lock(mutex_, std::try_to_lock);
    if (!lock || !thread_.joinable()) return;
    const auto asked = Clock::now();
    while (!is_done_ && !is_stopped_by_this_thread(asked) &&
           Clock::now() < asked + longest_attempt) {
      std::this_thread::sleep_for(50us);
    }
    if (is_done_) thread_.join();
  }

 private:
  using Clock = std::chrono::steady_clock;

  bool start(void (*call)(int), int argument) {
    call_ = call;
    argument_ = argument;
    number_ = 0;
    is_done_ = false;
    started_ = Clock::now();
    thread_ = system::start_thread([](void* self) { static_cast<Probe*>(self)->attempt(); }, this);
    return thread_.joinable();
  }

  void attempt() {
    number_ = system::this_thread_number();
    call_(argument_);
    is_done_ = true;
  }

  [[nodiscard]] bool is_stopped_by_this_thread(Clock::time_point asked) const {
    if (number_ == 0) return false;
    const std::optional<long> holder = system::holder_awaited_by(number_);
    if (holder) return holder == system::this_thread_number();
    return !is_done_ && Clock::now() > std::max(started_ + longest_attempt, asked + time_to_wake);
  }

  std::mutex mutex_;
  std::thread thread_;
  long attempts_ = 0;
  void (*call_)(int) = nullptr;
  int argument_ = 0;
  Clock::time_point started_;
  std::atomic<long> number_ = 0;
  std::atomic<bool> is_done_ = false;
};

/// The probe is never destroyed, since its thread may be stuck. A forked child starts afresh.
class ProbeLifetime {
 public:
  ProbeLifetime() {
    renew();
    system::on_fork(renew);
  }
  ProbeLifetime(const ProbeLifetime&) = delete;
  ProbeLifetime& operator=(const ProbeLifetime&) = delete;
  ~ProbeLifetime() {
    if (system::can_join_at_unload) probe->settle();
  }

  static inline Probe* probe = nullptr;

 private:
  static void renew() {
    alignas(Probe) static std::array<std::byte, sizeof(Probe)> storage;
    probe = new (storage.data()) Probe;
  }
};

}  // namespace

bool gets_through(void (*call)(int), int argument) {
  const system::UncancellableScope scope;
  static const ProbeLifetime lifetime;
  return ProbeLifetime::probe->gets_through(call, argument);
}

}  // namespace knotwork
