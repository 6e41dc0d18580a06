// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/generated/prototypes.h"

Integer x02blf_(void) {
  constexpr auto value = FLT_MAX_EXP;
  return value;
}
