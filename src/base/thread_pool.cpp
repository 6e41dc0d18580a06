// One caller at a time owns the pool. Owning it for good is also how it is shut: at exit or unload,
// and in a forked child, which inherits the record of the threads but not the threads.
#include "base/thread_pool.h"

#include <array>

#include "base/system/float_mode.h"
#include "base/system/system.h"
#include "base/thread_count.h"
#include "base/waiting.h"

namespace knotwork {
namespace {

/// A fit offers work many times a millisecond, so a helper stays awake for a while. It yields
/// meanwhile, and so takes nothing from a thread that wants its processor.
constexpr std::chrono::microseconds time_awake(300);

class Pool {
 public:
  void run(int helpers, FunctionRef<void(int)> work) {
    grow(helpers);
    helpers = std::min(helpers, size_);
    work_ = &work;
    unfinished_ = helpers;
    vacancies_ = helpers;
    idle_.wake();

    work(0);

    unfinished_ -= vacancies_.exchange(0);
    const auto finished = [&] { return unfinished_ == 0; };
    if (!spin_until(finished)) owner_.sleep_until(finished);
  }

  void stop() {
    const system::UncancellableScope scope;
    stopping_ = true;
    idle_.wake();
    for (; size_ > 0; --size_) threads_[size_ - 1].join();
    stopping_ = false;
  }

 private:
  /// The number of helpers at most doubles, so that no one job pays for starting many threads.
  void grow(int wanted) {
    for (wanted = std::min({wanted, 2 * size_ + 1, most_threads}); size_ < wanted && !refused_;) {
      threads_[size_] =
          system::start_thread([](void* pool) { static_cast<Pool*>(pool)->serve(); }, this);
      refused_ = !threads_[size_].joinable();
      if (!refused_) ++size_;
    }
  }

  void serve() {
    const DefaultFloatScope scope;
    const auto is_wanted = [&] { return vacancies_ > 0 || stopping_; };
    while (!stopping_) {
      if (!spin_until(is_wanted, time_awake, std::this_thread::yield)) idle_.sleep_until(is_wanted);
      int worker = vacancies_;
      if (worker == 0 || !vacancies_.compare_exchange_strong(worker, worker - 1)) continue;
      (*work_)(worker);
      if (--unfinished_ == 0) owner_.wake();
    }
  }

  std::array<std::thread, most_threads> threads_;
  int size_ = 0;
  bool refused_ = false;

  const FunctionRef<void(int)>* work_ = nullptr;  ///< Valid for whoever fills a vacancy.
  std::atomic<int> vacancies_ = 0;
  std::atomic<int> unfinished_ = 0;
  std::atomic<bool> stopping_ = false;
  Sleepers idle_;
  Sleepers owner_;
};

constinit std::atomic<bool> owned = false;
constinit Pool* pool = nullptr;

/// The helpers end with the last of the program's threads to have used them. Otherwise they would
/// keep alive a process whose own threads had all ended.
constinit std::atomic<int> users = 0;

void lose_user(void* /*unused*/) {
  if (--users > 0 || owned.exchange(true)) return;
  pool->stop();
  owned = false;
}

/// Threads must not outlive their code. If a call is still running the program is exiting, perhaps
/// from a signal handler on the very thread that the helpers wait for, and they are left alone.
class PoolLifetime {
 public:
  PoolLifetime() {
    if (system::on_fork([] { owned = true; })) pool = new (storage.data()) Pool;
  }
  PoolLifetime(const PoolLifetime&) = delete;
  PoolLifetime& operator=(const PoolLifetime&) = delete;
  ~PoolLifetime() {
    if (!owned.exchange(true) && pool != nullptr && system::can_join_at_unload) pool->stop();
  }

  void count_this_thread() const {
    if (thread_ends_.watch_this_thread()) ++users;
  }

 private:
  system::ThreadEnds thread_ends_{lose_user};
  alignas(Pool) static inline std::array<std::byte, sizeof(Pool)> storage;
};

}  // namespace

void run_with_helpers(int helpers, FunctionRef<void(int)> work) {
  if (owned.exchange(true)) return work(0);
  static const PoolLifetime lifetime;
  if (pool == nullptr) return work(0);
  lifetime.count_this_thread();
  pool->run(helpers, work);
  owned = false;
}

}  // namespace knotwork
