#include "abi/common/limits.h"
#include "abi/fortran/prototypes.h"

double x02ajf_() { return knotwork::abi::machine_precision; }
