// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/generated/prototypes.h"

Integer x02bjf_(void) {
  constexpr auto value = FLT_MANT_DIG;
  return value;
}
