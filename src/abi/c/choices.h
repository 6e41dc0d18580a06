#pragma once

#include <algorithm>

#include "abi/c/prototypes.h"
#include "abi/common/fault.h"

namespace knotwork::abi::c {

/// Reads an enumeration. `allowed` is in the order of the choices.
template <class Choice>
Status read_choice(Count argument, std::initializer_list<int> allowed, const char* names,
                   Choice& choice) {
  const int* const found = std::ranges::find(allowed, argument.value);
  if (found == allowed.end()) {
    return Fault(Cause::bad_enumerator, "{}, but it must be {}.", argument, names);
  }
  choice = static_cast<Choice>(found - allowed.begin());
  return success;
}

inline Status read_order(int order, bool& by_columns) {
  return read_choice({"order", order}, {Nag_RowMajor, Nag_ColMajor}, "Nag_RowMajor or Nag_ColMajor",
                     by_columns);
}

}  // namespace knotwork::abi::c
