#include "abi/fortran/prototypes.h"
#include "nag_constants.h"

double x01aaf_(const double* /*x*/) { return X01AAC; }
