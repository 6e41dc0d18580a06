// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/generated/prototypes.h"

float x02alf_(void) {
  constexpr auto value = FLT_MAX;
  return value;
}
