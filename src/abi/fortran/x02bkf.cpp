#include "abi/fortran/prototypes.h"
#include "nag_constants.h"

Integer x02bkf_() { return X02BKC; }
