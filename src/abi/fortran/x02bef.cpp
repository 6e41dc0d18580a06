#include "abi/fortran/prototypes.h"
#include "nag_constants.h"

Integer x02bef_(const double* /*x*/) { return X02BEC; }
