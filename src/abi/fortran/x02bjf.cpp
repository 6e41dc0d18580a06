#include "abi/fortran/prototypes.h"
#include "nag_constants.h"

Integer x02bjf_() { return X02BJC; }
