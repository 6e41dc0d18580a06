#include "support/heap.h"

#include <malloc.h>

#include <atomic>
#include <cstdlib>
#include <new>
#include <thread>

#ifdef _WIN32
#define malloc_usable_size _msize
#endif

namespace knotwork::test {
namespace {

std::atomic<bool> starved = false;
std::atomic<bool> used_by_helper = false;
std::thread::id watcher;
std::atomic<Index> allocations = 0;
std::atomic<Index> bytes = 0;
std::atomic<Index> peak = 0;
Index failing_allocation = HeapWatch::never;
Index byte_cap = 0;

bool must_fail(std::size_t size) {
  if (!in_watched_call) return false;
  if (std::this_thread::get_id() != watcher) used_by_helper = true;
  if (allocations++ != failing_allocation && size <= static_cast<std::size_t>(byte_cap - bytes)) {
    return false;
  }
  starved = true;
  return true;
}

void account(void* block, Index sign) {
  if (!in_watched_call || block == nullptr) return;
  const Index now = bytes += sign * static_cast<Index>(malloc_usable_size(block));
  for (Index seen = peak; seen < now && !peak.compare_exchange_weak(seen, now);) {
  }
}

void* acquire(std::size_t size) {
  void* const block = must_fail(size) ? nullptr : std::malloc(size);
  account(block, 1);
  return block;
}

void release(void* block) {
  account(block, -1);
  std::free(block);
}

}  // namespace

HeapWatch::HeapWatch(Index failing, Index cap) {
  failing_allocation = failing;
  byte_cap = cap;
  allocations = bytes = peak = 0;
  starved = used_by_helper = false;
  watcher = std::this_thread::get_id();
  heap_is_watched = true;
}
HeapWatch::~HeapWatch() { heap_is_watched = false; }
HeapUse HeapWatch::use() { return {allocations, peak, bytes, starved, used_by_helper}; }

}  // namespace knotwork::test

void* operator new(std::size_t size) {
  if (void* const block = knotwork::test::acquire(size)) return block;
  throw std::bad_alloc();
}
void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  return knotwork::test::acquire(size);
}
void operator delete(void* block) noexcept { knotwork::test::release(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { knotwork::test::release(block); }

// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming): the linker's names
extern "C" void* __real_calloc(std::size_t count, std::size_t size);
extern "C" void* __wrap_calloc(std::size_t count, std::size_t size) {
  return knotwork::test::must_fail(count * size) ? nullptr : __real_calloc(count, size);
}
// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming)
