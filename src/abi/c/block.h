// Memory that a C function hands to its caller.
#pragma once

#include <cstdlib>
#include <memory>

#include "base/index.h"

namespace knotwork::abi::c {

struct Free {
  void operator()(void* block) const { std::free(block); }
};

/// A zeroed block from malloc, which is released unless it is handed to the caller.
template <class T>
using Block = std::unique_ptr<T, Free>;

template <class T>
Block<T> allocate(Index count) {
  Block<T> block(static_cast<T*>(std::calloc(count, sizeof(T))));
  if (!block) throw std::bad_alloc();
  return block;
}

}  // namespace knotwork::abi::c
