#pragma once

#include "nag_types.h"

namespace knotwork::abi::companions {

struct Enumerator {
  int value;
  const char* name;
};

constexpr Enumerator enumerators[] = {
#include "companions/abi/enumerators.inc"
};

}  // namespace knotwork::abi::companions
