#include "abi/fortran/prototypes.h"
#include "nag_constants.h"

double x02anf_() { return X02ANC; }
