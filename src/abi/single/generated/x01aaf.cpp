// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/generated/prototypes.h"

float x01aaf_(const float* /*x*/) {
  constexpr auto value = std::numbers::pi_v<float>;
  return value;
}
