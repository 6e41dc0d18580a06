#include "base/lock_probe.h"

#include <array>
#include <chrono>
#include <condition_variable>
#include <mutex>

#include "base/system/system.h"

namespace knotwork {
namespace {

using namespace std::chrono_literals;

class Probe {
 public:
  bool gets_through(void (*call)(int), int argument) {
    const std::scoped_lock turn(one_at_a_time_);
    if (!finish()) return false;
    call_ = call;
    argument_ = argument;
    stage_ = Stage::starting;
    thread_ = system::start_thread([](void* self) { static_cast<Probe*>(self)->attempt(); }, this);
    return thread_.joinable() && finish();
  }

  /// The thread must not outlive its code, nor meet the runtime as that closes the units.
  void settle() {
    const std::unique_lock turn(one_at_a_time_, std::try_to_lock);
    if (turn) finish();
  }

 private:
  enum class Stage { starting, calling, done };

  void attempt() {
    reach(Stage::calling);
    call_(argument_);
    reach(Stage::done);
  }

  void reach(Stage stage) {
    const std::scoped_lock lock(mutex_);
    stage_ = stage;
    changed_.notify_one();
  }

  /// Returns whether no thread is left.
  bool finish() {
    if (!thread_.joinable()) return true;
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] { return stage_ != Stage::starting; });
    if (!changed_.wait_for(lock, patience_, [&] { return stage_ == Stage::done; })) {
      patience_ = 10ms;  // a program that has done it once may do it in a loop
      return false;
    }
    thread_.join();
    return true;
  }

  std::mutex one_at_a_time_;
  std::thread thread_;
  void (*call_)(int) = nullptr;
  int argument_ = 0;
  std::chrono::milliseconds patience_ = 1s;

  std::mutex mutex_;
  std::condition_variable changed_;
  Stage stage_ = Stage::done;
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
  static const ProbeLifetime lifetime;
  return ProbeLifetime::probe->gets_through(call, argument);
}

}  // namespace knotwork
