// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/generated/prototypes.h"

float x01abf_(const float* /*x*/) {
  constexpr auto value = std::numbers::egamma_v<float>;
  return value;
}
