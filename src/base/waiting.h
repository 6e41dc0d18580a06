#pragma once

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <mutex>

#include "base/system/compiler.h"
#include "base/system/system.h"

namespace knotwork {

/// Whether the condition came true within about this time, with `idle` run between the tests.
template <class Condition, class Idle>
bool spin_until(Condition condition, std::chrono::microseconds patience, Idle idle) {
  if (condition()) return true;
  const auto deadline = std::chrono::steady_clock::now() + patience;
  while (!condition()) {
    if (std::chrono::steady_clock::now() > deadline) return false;
    idle();
  }
  return true;
}

/// For work that another thread has begun. Unless that thread has lost its processor, the wait is
/// usually shorter than a sleep and a waking would be.
template <class Condition>
bool spin_until(Condition condition) {
  return spin_until(condition, std::chrono::microseconds(50), pause_briefly);
}

/// Where threads sleep until a condition on sequentially consistent atomics holds. Whoever changes
/// those calls wake(), which costs next to nothing if nobody sleeps.
class Sleepers {
 public:
  template <class Condition>
  void sleep_until(Condition condition) {
    const system::UncancellableScope scope;
    std::unique_lock lock(mutex_);
    ++count_;
    woken_.wait(lock, condition);
    --count_;
  }

  void wake() {
    if (count_ == 0) return;
    mutex_.lock();  // a sleeper is now either waiting, or yet to test its condition
    mutex_.unlock();
    woken_.notify_all();
  }

 private:
  std::atomic<int> count_ = 0;
  std::mutex mutex_;
  std::condition_variable woken_;
};

}  // namespace knotwork
