#include <limits>

#include "abi/fortran/prototypes.h"

double x02ajf_() { return std::numeric_limits<double>::epsilon() / 2; }
