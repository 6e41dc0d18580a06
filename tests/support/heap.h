// The test program replaces operator new and wraps calloc, to watch and to starve the library.
#pragma once

#include <atomic>

#include "base/index.h"

namespace knotwork::test {

struct HeapUse {
  Index allocations = 0;
  Index peak_bytes = 0;
  Index bytes_left = 0;  ///< Of operator new only: blocks from calloc may belong to the caller.
  bool starved = false;  ///< Whether an allocation was made to fail.
  bool used_by_helper = false;  ///< Another thread than the caller allocated.
};

/// While one exists, the heap is watched during each call into the library.
class HeapWatch {
 public:
  static constexpr Index never = -1;

  /// Allocation number `failing`, from 0, fails. So does any that would exceed `cap` bytes.
  explicit HeapWatch(Index failing = never, Index cap = Index{1} << 40);
  HeapWatch(const HeapWatch&) = delete;
  HeapWatch& operator=(const HeapWatch&) = delete;
  ~HeapWatch();

  [[nodiscard]] static HeapUse use();
};

inline std::atomic<bool> heap_is_watched = false;
inline std::atomic<bool> in_watched_call = false;

/// Marks the extent of a call into the library.
class InsideLibrary {
 public:
  InsideLibrary() { in_watched_call = heap_is_watched.load(); }
  InsideLibrary(const InsideLibrary&) = delete;
  InsideLibrary& operator=(const InsideLibrary&) = delete;
  ~InsideLibrary() { in_watched_call = false; }
};

/// Marks test code that the library calls back.
class OutsideLibrary {
 public:
  OutsideLibrary() : was_inside_(in_watched_call.exchange(false)) {}
  OutsideLibrary(const OutsideLibrary&) = delete;
  OutsideLibrary& operator=(const OutsideLibrary&) = delete;
  ~OutsideLibrary() { in_watched_call = was_inside_; }

 private:
  bool was_inside_;
};

}  // namespace knotwork::test
