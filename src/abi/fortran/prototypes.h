// The public prototypes, marked for export: a definition that strays from them does not compile.
#pragma once

#include <cstddef>

#include "base/system/compiler.h"

#ifdef KNOTWORK_WIDE_NAMES
#include KNOTWORK_WIDE_NAMES
#endif

KNOTWORK_BEGIN_EXPORTS
#include "nag_fortran.h"
KNOTWORK_END_EXPORTS
