// What standard C++20 cannot say, in the words of GCC and Clang.
#pragma once

#include "base/index.h"

/// Functions declared between these leave the shared library.
#define KNOTWORK_BEGIN_EXPORTS _Pragma("GCC visibility push(default)")
#define KNOTWORK_END_EXPORTS _Pragma("GCC visibility pop")

/// For a function that only failures call, to keep it out of the way of the code around them.
#define KNOTWORK_COLD [[gnu::cold, gnu::noinline]]

/// For a step of a one-point call, which cannot afford to pass its arguments through memory.
#define KNOTWORK_ALWAYS_INLINE [[gnu::always_inline]]

/// Before a short loop of fixed length in such a step.
#define KNOTWORK_UNROLLED _Pragma("GCC unroll 8")

namespace knotwork {

/// Starts to fetch the memory at an address into the cache.
KNOTWORK_ALWAYS_INLINE inline void prefetch(const void* address) {
  __builtin_prefetch(address);
  asm volatile("");  // or GCC drops calls to a function that only prefetches
}

KNOTWORK_ALWAYS_INLINE inline void prefetch_for_writing(const void* address) {
  __builtin_prefetch(address, 1);
}

/// Each stores the result, unless it returns true.
inline bool sum_overflows(Index a, Index b, Index& sum) {
  return __builtin_add_overflow(a, b, &sum);
}
inline bool product_overflows(Index a, Index b, Index& product) {
  return __builtin_mul_overflow(a, b, &product);
}

/// Stops the compiler from turning the branch that leads here into a conditional move.
inline void keep_as_branch() { asm volatile(""); }

/// Tells the processor that this thread is only waiting.
inline void pause_briefly() {
#if defined(__x86_64__)
  __builtin_ia32_pause();
#elif defined(__aarch64__)
  asm volatile("yield");
#endif
}

}  // namespace knotwork
