#include <cstdlib>

#include "abi/c/prototypes.h"

Pointer x04bjc(size_t size) { return std::malloc(size); }
