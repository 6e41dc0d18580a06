// What the PDA routines share. They take 4-byte reals, and compute in double precision.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>

#include "abi/common/boundary.h"
#include "base/precision.h"
#include "base/system/compiler.h"
#include "kernels/shapes.h"

KNOTWORK_BEGIN_EXPORTS
#include "knotwork_pda.h"
KNOTWORK_END_EXPORTS

namespace knotwork::abi::pda {

/// The only code that promises no result, so it also serves for an overflow or a lack of memory.
constexpr int invalid_input = 10;

constexpr Index largest_int = std::numeric_limits<int>::max();

/// Runs a body that returns IER.
template <class Body>
int run(const Body& body) {
  int ier = invalid_input;
  guarded([&]() -> Status {
    ier = body();
    return success;
  });
  return ier;
}

inline bool is_degree(int degree) { return degree >= 1 && degree <= kernels::max_degree; }

}  // namespace knotwork::abi::pda
