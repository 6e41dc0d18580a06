#include <pthread.h>
#include <sched.h>
#include <sys/mman.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <mutex>

#include "base/system/system.h"

// Weak, so that they are null unless the program brings a runtime of its own.
extern "C" {
[[gnu::weak]] int omp_in_parallel();
[[gnu::weak]] int omp_get_max_threads();
[[gnu::weak]] int omp_get_num_procs();
}

namespace knotwork::system {

// Faulting in 4 KiB pages costs more than most of our passes over them.
void prefer_huge_pages(void* start, std::size_t bytes) {
  constexpr std::size_t huge_page = std::size_t{2} << 20;
  if (std::align(huge_page, huge_page, start, bytes) != nullptr) {
    madvise(start, bytes - bytes % huge_page, MADV_HUGEPAGE);
  }
}

int processor_count() {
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
    thread = std::thread(body, argument);
  } catch (const std::exception&) {
    // The caller goes on without it.
  }
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
  return thread;
}

// The Fortran runtime is shared, and keeps its own order.
void flush_program_output(int /*unit*/) { std::fflush(stdout); }

bool on_fork(void (*handler)()) { return pthread_atfork(nullptr, nullptr, handler) == 0; }

void end_program() {
  static std::recursive_mutex ending;
  ending.lock();
  std::exit(EXIT_FAILURE);
}

}  // namespace knotwork::system
