#include <cstdlib>
#include <utility>

#include "abi/c/prototypes.h"

void x04bdc(Pointer* p) {
  if (p != nullptr) std::free(std::exchange(*p, nullptr));
}
