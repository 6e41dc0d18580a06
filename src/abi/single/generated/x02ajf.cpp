// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/generated/prototypes.h"

float x02ajf_(void) {
  constexpr auto value = FLT_EPSILON / 2;
  return value;
}
