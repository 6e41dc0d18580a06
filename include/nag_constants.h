/* Mathematical and machine constants. They are written without parentheses. */
#ifndef KNOTWORK_NAG_CONSTANTS_H
#define KNOTWORK_NAG_CONSTANTS_H

#include <float.h>
#include <limits.h>

#include "nag_basic_types.h"

#define X01AAC 3.14159265358979323846
#define X01ABC 0.57721566490153286061
#define X02AHC 1.4272476927059599e45
#define X02AJC x02ajc()
#define X02AKC DBL_MIN
#define X02ALC DBL_MAX
#define X02AMC 2.2250738585072019e-308
#define X02ANC X02AMC
#if defined(KNOTWORK_ILP64) && defined(_WIN32)
#define X02BBC LLONG_MAX
#elif defined(KNOTWORK_ILP64)
#define X02BBC LONG_MAX
#else
#define X02BBC INT_MAX
#endif
#define X02BEC DBL_DIG
#define X02BHC FLT_RADIX
#define X02BJC DBL_MANT_DIG
#define X02BKC DBL_MIN_EXP
#define X02BLC DBL_MAX_EXP

#define nag_pi X01AAC
#define nag_euler_constant X01ABC
#define nag_max_sine_argument X02AHC
#define nag_machine_precision X02AJC
#define nag_real_smallest_number X02AKC
#define nag_real_largest_number X02ALC
#define nag_real_safe_small_number X02AMC
#define nag_complex_safe_small_number X02ANC
#define nag_max_integer X02BBC
#define nag_decimal_digits X02BEC
#define nag_real_base X02BHC
#define nag_real_base_digits X02BJC
#define nag_real_min_exponent X02BKC
#define nag_real_max_exponent X02BLC

/* The names that these constants have had since Mark 27. */
#define nag_math_pi X01AAC
#define nag_math_euler X01ABC
#define nag_machine_sinarg_max X02AHC
#define nag_machine_real_smallest X02AKC
#define nag_machine_real_largest X02ALC
#define nag_machine_real_safe X02AMC
#define nag_machine_complex_safe X02ANC
#define nag_machine_integer_max X02BBC
#define nag_machine_decimal_digits X02BEC
#define nag_machine_model_base X02BHC
#define nag_machine_model_digits X02BJC
#define nag_machine_model_minexp X02BKC
#define nag_machine_model_maxexp X02BLC

#endif
