// The public prototypes, marked for export: a definition that strays from them does not compile.
#pragma once

#include <cfloat>
#include <climits>
#include <cstddef>
#include <cstdio>

#include "base/system/compiler.h"

KNOTWORK_BEGIN_EXPORTS
#include "nage01.h"
#include "nage02.h"
#include "nagf16.h"
#include "nagg05.h"
#include "nagm01.h"
#include "nags.h"
#include "nagx02.h"
#include "nagx04.h"
KNOTWORK_END_EXPORTS
