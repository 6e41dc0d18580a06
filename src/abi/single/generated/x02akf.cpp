// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/generated/prototypes.h"

float x02akf_(void) {
  constexpr auto value = FLT_MIN;
  return value;
}
