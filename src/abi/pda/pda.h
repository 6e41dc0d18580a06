// What the PDA routines share. They take 4-byte reals, and compute in double precision.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>

#include "abi/common/boundary.h"
#include "abi/common/checks.h"
#include "abi/log/records.h"
#include "base/buffer.h"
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

/// Runs `body(ier)`, and returns IER. That is invalid_input for any fault, unless the body sets
/// another. PDA prints nothing, so a fault's message is only for the log.
template <class Body>
int run(const char* routine, const FitWatch* fit, const Body& body) {
  int ier = 0;
  const Status fault = guarded([&] { return body(ier); });
  if (fault && ier == 0) ier = invalid_input;
  if (fault || fit != nullptr) {
    log::record({routine, Notation::fortran, ier, "", "ier"}, fault,
                fit != nullptr ? fit->summary(fault) : std::nullopt);
  }
  return ier;
}

inline Status check_degree(Count degree) {
  if (degree.value >= 1 && degree.value <= kernels::max_degree) return success;
  return Fault(Cause::degree, "{}, but it must be from 1 to 5.", degree);
}

inline Buffer<double> widened(const float* values, Index count) {
  Buffer<double> wide(count);
  widen(std::span(values, count), wide.data());
  return wide;
}

}  // namespace knotwork::abi::pda
