#include "support/guarded_memory.h"

#ifdef _WIN32
#include <windows.h>
#else
#include <sys/mman.h>
#include <unistd.h>
#endif

#include <cstdlib>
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

}  // namespace

GuardedMemory::GuardedMemory(std::size_t bytes, Guard guard)
    : usable_((bytes + gap() + page() - 1) / page() * page()),
      mapping_(static_cast<std::byte*>(reserve(usable_ + 2 * page()))) {
  if (mapping_ == nullptr) throw std::runtime_error("no pages could be mapped");
  bytes_ = {mapping_ + page() + (guard == Guard::after ? usable_ - gap() - bytes : 0), bytes};
  allow(mapping_ + page(), usable_, true);
}

GuardedMemory::~GuardedMemory() { unreserve(mapping_, usable_ + 2 * page()); }

void GuardedMemory::make_read_only() const { allow(mapping_ + page(), usable_, false); }

}  // namespace knotwork::test
