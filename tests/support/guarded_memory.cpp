#include "support/guarded_memory.h"

#ifdef _WIN32
#include <windows.h>
#else
#include <sys/mman.h>
#include <unistd.h>
#endif

#include <bit>
#include <cstdlib>
#include <map>
#include <mutex>
#include <stdexcept>

namespace knotwork::test {
namespace {

#ifdef _WIN32
std::size_t page() { return 4096; }
void* reserve(std::size_t size) { return VirtualAlloc(nullptr, size, MEM_RESERVE, PAGE_NOACCESS); }
void unreserve(void* start, std::size_t /*size*/) { VirtualFree(start, 0, MEM_RELEASE); }
void allow(void* start, std::size_t size, bool writing) {
  if (size > 0) VirtualAlloc(start, size, MEM_COMMIT, writing ? PAGE_READWRITE : PAGE_READONLY);
}
#else
std::size_t page() { return sysconf(_SC_PAGESIZE); }
void* reserve(std::size_t size) {
  void* const start = mmap(nullptr, size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  return start != MAP_FAILED ? start : nullptr;
}
void unreserve(void* start, std::size_t size) { munmap(start, size); }
void allow(void* start, std::size_t size, bool writing) {
  mprotect(start, size, writing ? PROT_READ | PROT_WRITE : PROT_READ);
}
#endif

/// Bytes left before the guard, for an emulator that itself reads too far.
std::size_t gap() {
  static const char* const setting = std::getenv("KNOTWORK_TESTS_GUARD_GAP");
  return setting != nullptr ? std::strtoul(setting, nullptr, 10) : 0;
}

/// Mapping pages, and faulting them in, would take most of the tests' time. So they are used again.
class Mappings {
 public:
  /// Writable, between two guard pages.
  std::byte* take(std::size_t usable) {
    const std::scoped_lock lock(mutex_);
    if (auto spare = spares_.extract(usable)) return spare.mapped();
    auto* const mapping = static_cast<std::byte*>(reserve(usable + 2 * page()));
    if (mapping == nullptr) throw std::runtime_error("no pages could be mapped");
    allow(mapping + page(), usable, true);
    return mapping;
  }

  void give_back(std::byte* mapping, std::size_t usable) {
    constexpr std::size_t largest_kept = std::size_t{4} << 20;
    if (usable > largest_kept) return unreserve(mapping, usable + 2 * page());
    const std::scoped_lock lock(mutex_);
    spares_.emplace(usable, mapping);
  }

 private:
  std::mutex mutex_;
  std::multimap<std::size_t, std::byte*> spares_;
};

Mappings mappings;

}  // namespace

GuardedMemory::GuardedMemory(std::size_t bytes, Guard guard)
    : usable_(bytes + gap() == 0 ? 0 : std::bit_ceil(std::max(bytes + gap(), page()))),
      mapping_(mappings.take(usable_)) {
  bytes_ = {mapping_ + page() + (guard == Guard::after ? usable_ - gap() - bytes : 0), bytes};
}

GuardedMemory::~GuardedMemory() {
  if (is_read_only_) allow(mapping_ + page(), usable_, true);
  mappings.give_back(mapping_, usable_);
}

void GuardedMemory::make_read_only() {
  is_read_only_ = true;
  allow(mapping_ + page(), usable_, false);
}

}  // namespace knotwork::test
