// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/generated/prototypes.h"

float x02ahf_(const float* /*x*/) {
  constexpr auto value = FLT_MAX;
  return value;
}
