#include "abi/fortran/prototypes.h"
#include "nag_constants.h"

Integer x02bbf_(const double* /*x*/) { return X02BBC; }
