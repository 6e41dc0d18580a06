#include "abi/fortran/prototypes.h"
#include "nag_constants.h"

double x02akf_() { return X02AKC; }
