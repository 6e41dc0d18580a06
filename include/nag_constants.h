/* Machine constants. They are written without parentheses. */
#ifndef KNOTWORK_NAG_CONSTANTS_H
#define KNOTWORK_NAG_CONSTANTS_H

#include <float.h>
#include <limits.h>

#include "nag_basic_types.h"

#define X02AJC x02ajc()
#define X02AKC DBL_MIN
#define X02ALC DBL_MAX
#define X02AMC DBL_MIN
#ifdef KNOTWORK_ILP64
#define X02BBC LONG_MAX
#else
#define X02BBC INT_MAX
#endif
#define X01AAC 3.14159265358979323846

#define nag_machine_precision X02AJC
#define nag_real_smallest_number X02AKC
#define nag_real_largest_number X02ALC
#define nag_real_safe_small_number X02AMC
#define nag_max_integer X02BBC
#define nag_pi X01AAC

#endif
