// The public prototypes, marked for export: a definition that strays from them does not compile.
#pragma once

#include <cstddef>

#pragma GCC visibility push(default)
#include "nag_fortran.h"
#pragma GCC visibility pop
