#include "abi/fortran/prototypes.h"
#include "nag_constants.h"

double x02alf_() { return X02ALC; }
