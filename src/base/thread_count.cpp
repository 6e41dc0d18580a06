#include "base/thread_count.h"

#include <algorithm>
#include <atomic>
#include <cstdlib>

#include "base/system/system.h"

namespace knotwork {
namespace {

/// OMP_NUM_THREADS may be a list, of which the first counts.
std::optional<int> count_in(const char* variable) {
  const char* const text = std::getenv(variable);
  const long count = text != nullptr ? std::strtol(text, nullptr, 10) : 0;
  if (count < 1) return std::nullopt;
  return static_cast<int>(std::min<long>(count, 1 << 20));
}

constinit std::atomic<int> count_from_program = 0;

struct Settings {
  Settings() : own(count_in("KNOTWORK_NUM_THREADS")), openmp(count_in("OMP_NUM_THREADS")) {
    count = own.value_or(openmp.value_or(system::processor_count()));
    if (!own && !openmp && count > 1)
      count = std::min(count, system::processor_quota().value_or(count));
  }

  std::optional<int> own;
  std::optional<int> openmp;
  int ceiling = std::min(most_threads, count_in("OMP_THREAD_LIMIT").value_or(most_threads));
  int count;
};

}  // namespace

int thread_limit() {
  if (!system::has_threads) return 1;
  static const Settings settings;
  int count = settings.count;
  if (const std::optional<system::HostOpenMp> host = system::host_openmp()) {
    if (host->in_parallel) return 1;
    // A count other than the runtime's default is one that the program has set.
    if (host->max_threads != settings.openmp.value_or(host->processors)) {
      count = std::min(host->max_threads, settings.own.value_or(most_threads));
    }
  }
  if (const int chosen = count_from_program; chosen > 0) count = chosen;
  return std::clamp(count, 1, settings.ceiling);
}

void set_thread_limit(int count) { count_from_program = count; }

}  // namespace knotwork
