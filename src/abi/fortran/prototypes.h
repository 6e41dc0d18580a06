// The public prototypes, marked for export: a definition that strays from them does not compile.
#pragma once

#include <cstddef>

#include "base/system/compiler.h"

KNOTWORK_BEGIN_EXPORTS
#include "nag_fortran.h"
KNOTWORK_END_EXPORTS
