#include <pthread.h>
#include <sched.h>
#include <sys/mman.h>

#include <clocale>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <mutex>
#include <vector>

#include "base/system/system.h"

// Weak, so that they are null unless the program brings a runtime of its own.
extern "C" {
[[gnu::weak]] int omp_in_parallel();
[[gnu::weak]] int omp_get_max_threads();
[[gnu::weak]] int omp_get_num_procs();
[[gnu::weak]] int omp_get_proc_bind();
[[gnu::weak]] int omp_get_num_places();
[[gnu::weak]] int omp_get_place_num_procs(int place);
[[gnu::weak]] void omp_get_place_proc_ids(int place, int* processors);

// Flushes and closes the units of Intel Fortran, which exit() does not.
[[gnu::weak]] int for_rtl_finish_();  // NOLINT(readability-identifier-naming)
}

namespace knotwork::system {
namespace {

/// A runtime draws its places from the processors that the process was started with.
std::optional<cpu_set_t> openmp_places() {
  if (omp_get_proc_bind == nullptr || omp_get_num_places == nullptr ||
      omp_get_place_num_procs == nullptr || omp_get_place_proc_ids == nullptr ||
      omp_get_proc_bind() == 0) {
    return std::nullopt;
  }
  cpu_set_t covered;
  CPU_ZERO(&covered);
  for (int place = 0; place < omp_get_num_places(); ++place) {
    std::vector<int> processors(omp_get_place_num_procs(place));
    omp_get_place_proc_ids(place, processors.data());
    for (const int processor : processors) CPU_SET(processor, &covered);
  }
  return CPU_COUNT(&covered) > 0 ? std::optional(covered) : std::nullopt;
}

}  // namespace

// Faulting in 4 KiB pages costs more than most of our passes over them.
void* map_huge_pages(std::size_t bytes) {
  void* const start =
      mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (start == MAP_FAILED) return nullptr;  // NOLINT(performance-no-int-to-ptr)
  madvise(start, bytes, MADV_HUGEPAGE);
  return start;
}

void unmap(void* start, std::size_t bytes) { munmap(start, bytes); }

int processor_count() {
  if (const std::optional<cpu_set_t> places = openmp_places()) return CPU_COUNT(&*places);
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
  return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

std::optional<HostOpenMp> host_openmp() {
  if (omp_in_parallel == nullptr || omp_get_max_threads == nullptr) return std::nullopt;
  return HostOpenMp{omp_in_parallel() != 0, omp_get_max_threads(),
                    omp_get_num_procs != nullptr ? omp_get_num_procs() : processor_count()};
}

// A new thread inherits the mask. A fault of its own must still reach the program's handler.
std::thread start_thread(void (*body)(void*), void* argument) noexcept {
  std::thread thread;
  if (!has_threads) return thread;
  sigset_t blocked;
  sigset_t before;
  sigfillset(&blocked);
  for (const int fault : {SIGSEGV, SIGBUS, SIGILL, SIGFPE}) sigdelset(&blocked, fault);
  pthread_sigmask(SIG_BLOCK, &blocked, &before);
  try {
    thread = std::thread([body, argument, places = openmp_places()] {
      if (places) sched_setaffinity(0, sizeof *places, &*places);
      body(argument);
    });
  } catch (const std::exception&) {
    // The caller goes on without it.
  }
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
  return thread;
}

ThreadEnds::ThreadEnds(void (*handler)(void*)) {
  if (pthread_key_t key = 0; pthread_key_create(&key, handler) == 0) key_ = key;
}

ThreadEnds::~ThreadEnds() {
  if (key_) pthread_key_delete(*key_);
}

bool ThreadEnds::watch_this_thread() const {
  return key_ && pthread_getspecific(*key_) == nullptr && pthread_setspecific(*key_, this) == 0;
}

UncancellableScope::UncancellableScope() {
  pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &before_);
}

UncancellableScope::~UncancellableScope() { pthread_setcancelstate(before_, nullptr); }

std::optional<bool> has_own_locale() {
  return uselocale(nullptr) != LC_GLOBAL_LOCALE;  // NOLINT(performance-no-int-to-ptr)
}

// The Fortran runtime is shared, and keeps its own order.
void flush_program_output(int /*unit*/) { std::fflush(stdout); }

bool on_fork(void (*handler)()) { return pthread_atfork(nullptr, nullptr, handler) == 0; }

void end_program() {
  const UncancellableScope scope;
  static std::recursive_mutex ending;
  ending.lock();
  if (for_rtl_finish_ != nullptr) for_rtl_finish_();
  std::exit(EXIT_FAILURE);
}

}  // namespace knotwork::system
