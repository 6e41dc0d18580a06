// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/generated/prototypes.h"

float x02amf_(void) {
  constexpr auto value = FLT_MIN + FLT_TRUE_MIN;
  return value;
}
