// Written by scripts/generate from routines.toml.
// clang-format off
#include "abi/single/generated/prototypes.h"

float x02alf_(void) {
  constexpr auto value = FLT_MAX;
  return value;
}
