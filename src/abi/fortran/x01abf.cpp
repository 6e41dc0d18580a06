#include "abi/fortran/prototypes.h"
#include "nag_constants.h"

double x01abf_(const double* /*x*/) { return X01ABC; }
