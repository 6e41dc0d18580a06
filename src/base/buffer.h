// Arrays for bulk data. Unlike std::vector they are aligned for vector loads and not cleared.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory>
#include <span>
#include <type_traits>
#include <utility>

#include "base/index.h"

namespace knotwork {

/// Memory that starts on a cache line. Large blocks ask for huge pages.
class AlignedMemory {
 public:
  AlignedMemory() = default;

  /// Throws std::bad_alloc if `count` elements cannot be had, or their size overflows.
  AlignedMemory(Index count, std::size_t element_size);

  [[nodiscard]] void* get() const { return block_ ? start_ : nullptr; }

 private:
  struct Release {
    void operator()(void* block) const;
    std::size_t mapped_bytes;  ///< 0 on the heap.
  };
  std::unique_ptr<void, Release> block_;
  void* start_ = nullptr;
};

/// `rows * columns`, or std::bad_alloc if that overflows.
Index array_size(Index rows, Index columns);

/// Returns `count`, or throws std::bad_alloc if it is too large for a ShortIndex.
Index short_count(Index count);

template <class T>
class Buffer {
  static_assert(std::is_trivially_copyable_v<T>);

 public:
  Buffer() = default;
  explicit Buffer(Index size) : memory_(size, sizeof(T)), size_(size) {}
  Buffer(Index size, const T& value) : Buffer(size) { std::fill_n(data(), size, value); }
  Buffer(const Buffer& other) : Buffer(other.size_) { std::copy_n(other.data(), size_, data()); }
  Buffer(Buffer&& other) noexcept
      : memory_(std::move(other.memory_)), size_(std::exchange(other.size_, 0)) {}
  Buffer& operator=(Buffer other) noexcept {
    std::swap(memory_, other.memory_);
    std::swap(size_, other.size_);
    return *this;
  }
  ~Buffer() = default;

  [[nodiscard]] Index size() const { return size_; }
  [[nodiscard]] T* data() { return static_cast<T*>(memory_.get()); }
  [[nodiscard]] const T* data() const { return static_cast<const T*>(memory_.get()); }
  [[nodiscard]] std::span<T> span() { return {data(), static_cast<std::size_t>(size_)}; }
  [[nodiscard]] std::span<const T> span() const {
    return {data(), static_cast<std::size_t>(size_)};
  }
  T& operator[](Index i) {
    assert(0 <= i && i < size_);
    return data()[i];
  }
  const T& operator[](Index i) const {
    assert(0 <= i && i < size_);
    return data()[i];
  }

 private:
  AlignedMemory memory_;
  Index size_ = 0;
};

/// Large arrays are cleared by several threads.
Buffer<double> zeros(Index size);

/// Scratch space that stays on the stack up to `Capacity` elements, so that small calls in a
/// caller's hot loop do not allocate.
template <class T, Index Capacity>
class SmallBuffer {
 public:
  explicit SmallBuffer(Index size) : size_(size) {
    if (size > Capacity) heap_ = Buffer<T>(size);
    data_ = size > Capacity ? heap_.data() : stack_.data();
  }
  SmallBuffer(const SmallBuffer&) = delete;
  SmallBuffer& operator=(const SmallBuffer&) = delete;
  ~SmallBuffer() = default;

  [[nodiscard]] T* data() const { return data_; }
  [[nodiscard]] std::span<T> span() const { return {data_, static_cast<std::size_t>(size_)}; }
  T& operator[](Index i) const { return data_[i]; }

 private:
  alignas(64) std::array<T, Capacity> stack_;
  Buffer<T> heap_;
  T* data_;
  Index size_;
};

}  // namespace knotwork
