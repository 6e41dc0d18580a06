#include "abi/fortran/prototypes.h"
#include "nag_constants.h"

Integer x02bhf_() { return X02BHC; }
