#include "abi/common/limits.h"
#include "abi/fortran/prototypes.h"

double x02aaf_(const double* /*x*/) { return knotwork::abi::machine_precision; }
