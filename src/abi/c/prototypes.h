// The public prototypes, marked for export: a definition that strays from them does not compile.
#pragma once

#include <cfloat>
#include <climits>
#include <cstddef>
#include <cstdio>

#pragma GCC visibility push(default)
#include "nage01.h"
#include "nage02.h"
#include "nagx02.h"
#include "nagx04.h"
#pragma GCC visibility pop
