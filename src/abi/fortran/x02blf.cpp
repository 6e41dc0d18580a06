#include "abi/fortran/prototypes.h"
#include "nag_constants.h"

Integer x02blf_() { return X02BLC; }
