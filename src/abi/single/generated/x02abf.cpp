// Written by scripts/generate from routines.toml.
// clang-format off
#include "abi/single/generated/prototypes.h"

float x02abf_(const float* /*x*/) {
  constexpr auto value = FLT_MIN;
  return value;
}
