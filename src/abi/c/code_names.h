#pragma once

#include <algorithm>

#include "nag_errlist.h"

namespace knotwork::abi::c {

struct NamedCode {
  int code;
  const char* name;
};

constexpr NamedCode named_codes[] = {
#include "abi/c/code_names.inc"
};

/// The name of a code of nag_errlist.h, which heads its message.
inline const char* code_name(int code) {
  return std::ranges::find(named_codes, code, &NamedCode::code)->name;
}

}  // namespace knotwork::abi::c
