#include "abi/fortran/prototypes.h"
#include "nag_constants.h"

double x02acf_(const double* /*x*/) { return X02ALC; }
