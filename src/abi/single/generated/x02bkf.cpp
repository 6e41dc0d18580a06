// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/generated/prototypes.h"

Integer x02bkf_(void) {
  constexpr auto value = FLT_MIN_EXP;
  return value;
}
