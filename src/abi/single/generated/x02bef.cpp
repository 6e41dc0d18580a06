// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/generated/prototypes.h"

Integer x02bef_(const float* /*x*/) {
  constexpr auto value = FLT_DIG;
  return value;
}
