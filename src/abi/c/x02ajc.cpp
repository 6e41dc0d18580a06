#include "abi/c/prototypes.h"
#include "abi/common/limits.h"

double x02ajc() { return knotwork::abi::machine_precision; }
