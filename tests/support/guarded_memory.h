#pragma once

#include <cstddef>
#include <span>

namespace knotwork::test {

/// Memory with a forbidden page hard against one end, so that a stray access crashes the test.
class GuardedMemory {
 public:
  enum class Guard { after, before };

  GuardedMemory(std::size_t bytes, Guard guard);
  GuardedMemory(const GuardedMemory&) = delete;
  GuardedMemory& operator=(const GuardedMemory&) = delete;
  ~GuardedMemory();

  [[nodiscard]] std::span<std::byte> bytes() const { return bytes_; }
  void make_read_only();

 private:
  std::size_t usable_;
  std::byte* mapping_;
  std::span<std::byte> bytes_;
  bool is_read_only_ = false;
};

}  // namespace knotwork::test
