// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/generated/prototypes.h"

Integer x02bbf_(const float* /*x*/) {
  constexpr auto value = INT_MAX;
  return value;
}
