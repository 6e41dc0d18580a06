// A routine's name and its documented codes. scripts/generate writes them into code_tables.h.
#pragma once

#include <span>

#include "abi/common/fault.h"

namespace knotwork::abi {

struct Code {
  constexpr Code(Cause why, int code) : cause(why), by_axis{code, code} {}
  constexpr Code(Cause why, int for_x, int for_y) : cause(why), by_axis{for_x, for_y} {}

  Cause cause;
  PerAxis<int> by_axis;
};

struct RoutineCodes {
  const char* name;
  std::span<const Code> codes;

  [[nodiscard]] std::optional<int> find(const Fault& fault) const {
    for (const Code& code : codes) {
      if (code.cause == fault.cause) return code.by_axis[fault.axis];
    }
    return std::nullopt;
  }
};

template <std::size_t Size>
struct CodeTable {
  const char* name;
  std::array<Code, Size> codes;

  constexpr operator RoutineCodes() const { return {name, codes}; }
};

template <std::size_t Size>
constexpr CodeTable<Size> table_of(const char* name, const Code (&codes)[Size]) {
  return {name, std::to_array(codes)};
}

}  // namespace knotwork::abi
