// gfortran's runtime locks a unit for a whole statement, and offers no way to ask whether it has.
// So another thread tries a FLUSH, which needs the lock. If it does not get through, it stays there
// until the statement ends.
#include "abi/fortran/unit_probe.h"

#include <array>
#include <chrono>
#include <condition_variable>
#include <mutex>
#include <utility>

#include "abi/fortran/runtime.h"
#include "base/system/system.h"

namespace knotwork::abi::fortran {
namespace {

using namespace std::chrono_literals;

class UnitProbe {
 public:
  bool gets_through(int unit) {
    const std::scoped_lock turn(one_at_a_time_);
    if (!finish()) return false;
    unit_ = unit;
    stage_ = Stage::starting;
    thread_ =
        system::start_thread([](void* self) { static_cast<UnitProbe*>(self)->flush(); }, this);
    return thread_.joinable() && finish();
  }

  /// The thread must not outlive its code, nor meet the runtime as that closes the units.
  void settle() {
    const std::unique_lock turn(one_at_a_time_, std::try_to_lock);
    if (turn) finish();
  }

 private:
  enum class Stage { starting, flushing, done };

  void flush() {
    reach(Stage::flushing);
    if (!system::shares_fortran_runtime) system::flush_program_output(unit_);
    knotwork_flush_unit(unit_);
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
  int unit_ = 0;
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

  static inline UnitProbe* probe = nullptr;

 private:
  static void renew() {
    alignas(UnitProbe) static std::array<std::byte, sizeof(UnitProbe)> storage;
    probe = new (storage.data()) UnitProbe;
  }
};

}  // namespace

bool is_free(Integer unit) {
  if (!system::has_threads || !std::in_range<int>(unit)) return true;
  static const ProbeLifetime lifetime;
  return ProbeLifetime::probe->gets_through(static_cast<int>(unit));
}

}  // namespace knotwork::abi::fortran
