#pragma once

#include <sys/mman.h>
#include <unistd.h>

#include <cstddef>
#include <cstdlib>
#include <span>
#include <stdexcept>

namespace knotwork::test {

/// Memory with a forbidden page hard against one end, so that a stray access crashes the test.
class GuardedMemory {
 public:
  enum class Guard { after, before };

  GuardedMemory(std::size_t bytes, Guard guard)
      : page_(sysconf(_SC_PAGESIZE)),
        usable_((bytes + gap() + page_ - 1) / page_ * page_),
        mapping_(static_cast<std::byte*>(
            mmap(nullptr, usable_ + 2 * page_, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0))) {
    if (mapping_ == MAP_FAILED) throw std::runtime_error("mmap failed");
    bytes_ = {mapping_ + page_ + (guard == Guard::after ? usable_ - gap() - bytes : 0), bytes};
    protect(PROT_READ | PROT_WRITE);
  }
  GuardedMemory(const GuardedMemory&) = delete;
  GuardedMemory& operator=(const GuardedMemory&) = delete;
  ~GuardedMemory() { munmap(mapping_, usable_ + 2 * page_); }

  [[nodiscard]] std::span<std::byte> bytes() const { return bytes_; }
  void protect(int access) const { mprotect(mapping_ + page_, usable_, access); }

 private:
  /// Bytes left before the guard, for an emulator that itself reads too far.
  static std::size_t gap() {
    static const char* const setting = std::getenv("KNOTWORK_TESTS_GUARD_GAP");
    return setting != nullptr ? std::strtoul(setting, nullptr, 10) : 0;
  }

  std::size_t page_;
  std::size_t usable_;
  std::byte* mapping_;
  std::span<std::byte> bytes_;
};

}  // namespace knotwork::test
