// Written by scripts/generate from routines.toml.
// clang-format off
#include "abi/single/generated/prototypes.h"

float x02akf_(void) {
  constexpr auto value = FLT_MIN;
  return value;
}
