// What stands between a caller and the core, in every interface.
#pragma once

#include <span>

#include "abi/common/fault.h"
#include "base/system/float_mode.h"

namespace knotwork::abi {

/// For the exception that is being handled.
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

/// One line of a routine's table of documented codes.
struct Code {
  constexpr Code(Cause why, int code) : cause(why), by_axis{code, code} {}
  constexpr Code(Cause why, int for_x, int for_y) : cause(why), by_axis{for_x, for_y} {}

  Cause cause;
  PerAxis<int> by_axis;
};

inline std::optional<int> find_code(std::span<const Code> codes, const Fault& fault) {
  for (const Code& code : codes) {
    if (code.cause == fault.cause) return code.by_axis[fault.axis];
  }
  return std::nullopt;
}

}  // namespace knotwork::abi
