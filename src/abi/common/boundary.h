// What stands between a caller and the core, in every interface.
#pragma once

#include "abi/common/fault.h"
#include "base/system/float_mode.h"

namespace knotwork::abi {

/// The fault that stands for the exception now being handled.
Fault fault_of_exception() noexcept;

/// Runs `body` in the default floating-point mode, and turns any exception into a fault.
template <class Body>
Status guarded(const Body& body) noexcept {
  const DefaultFloatScope scope;
  try {
    return body();
  } catch (...) {
    return fault_of_exception();
  }
}

}  // namespace knotwork::abi
