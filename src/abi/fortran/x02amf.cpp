#include "abi/fortran/prototypes.h"
#include "nag_constants.h"

double x02amf_() { return X02AMC; }
