#include "abi/fortran/prototypes.h"
#include "nag_constants.h"

double x02abf_(const double* /*x*/) { return X02AKC; }
