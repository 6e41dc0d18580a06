#include "abi/fortran/prototypes.h"
#include "nag_constants.h"

double x02ahf_(const double* /*x*/) { return X02AHC; }
