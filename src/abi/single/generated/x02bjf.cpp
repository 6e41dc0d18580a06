// Written by scripts/generate from routines.toml.
// clang-format off
#include "abi/single/generated/prototypes.h"

Integer x02bjf_(void) {
  constexpr auto value = FLT_MANT_DIG;
  return value;
}
